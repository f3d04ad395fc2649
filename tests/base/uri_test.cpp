#include "base/src/uri.h"

#include "tests/support/support.h"

namespace xhe::detail {

TEST(Uri, ResolvesAReferenceAgainstItsBase) {
  EXPECT_EQ(resolve_uri("file:///a/b/c.gc", "d.gc"), "file:///a/b/d.gc");
  EXPECT_EQ(resolve_uri("file:///a/b/c.gc", "/d.gc"), "file:///d.gc");
  EXPECT_EQ(resolve_uri("file:///a/b/c.gc", ""), "file:///a/b/c.gc");
  EXPECT_EQ(resolve_uri("file:///a/b/c.gc", "urn:x:y"), "urn:x:y");
  EXPECT_EQ(resolve_uri("http://example.org", "d.gc"), "http://example.org/d.gc");
  EXPECT_EQ(resolve_uri("http://example.org/a?b/c", "//example.net/d"), "http://example.net/d");
}

TEST(Uri, OnlyAFileOnThisMachineHasAPath) {
  EXPECT_EQ(local_path("file:///a/caf%C3%A9%20x.gc#top"), "/a/café x.gc");
  EXPECT_EQ(local_path("file://localhost/a/100%.gc"), "/a/100%.gc");
  EXPECT_EQ(local_path("file:/a.gc"), "/a.gc");
  EXPECT_FALSE(local_path("file://example.org/a.gc"));
  EXPECT_FALSE(local_path("http://example.org/a.gc"));
}

TEST(Uri, AnyFileNameSurvivesAsABase) {
  EXPECT_EQ(local_path(resolve_uri(file_uri("/a #1/%41?/b.gc"), "c.gc")), "/a #1/%41?/c.gc");
  EXPECT_EQ(local_path(resolve_uri(file_uri("lists/b.gc"), "c.gc")), "lists/c.gc");
}

}  // namespace xhe::detail
