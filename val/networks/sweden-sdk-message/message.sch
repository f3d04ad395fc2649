<?xml version="1.0" encoding="UTF-8"?>
<!-- What Innehållsspecifikation meddelande 1.5.2 asks of a message beyond message.xsd. It does not number its rules, so
     the names are ours. An error here is one for every member; what only the text asks for is a warning. -->
<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
  <title>The rules of an SDK message</title>
  <ns prefix="m" uri="urn:riv:infrastructure:messaging:MessageWithAttachments:3"/>

  <!-- Only the innermost element is blamed, which also spares reading an attachment once for each of its ancestors. -->
  <pattern id="emptiness">
    <rule context="m:messagePayload//*[not(*)]">
      <assert id="SDK-MESSAGE-EMPTY" test="normalize-space(.)">
        <name/> has no value; give it one, or leave it out
      </assert>
    </rule>
  </pattern>

  <pattern id="values">
    <rule context="m:creationDateTime">
      <assert id="SDK-MESSAGE-TIME" test="matches(., '^[0-9]{4}(-[0-9]{2}){2}T[0-9]{2}(:[0-9]{2}){2}\.[0-9]{1,3}Z$')">
        creationDateTime must be in UTC, with one to three decimals of a second, as 2026-01-31T12:00:00.000Z
      </assert>
    </rule>
    <rule context="m:messageId | m:conversationId | m:refToMessageId">
      <assert id="SDK-MESSAGE-UUID" test="matches(., '^[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}$')">
        <name/> must be a UUID, with no space around it, as 123e4567-e89b-42d3-a456-426614174000
      </assert>
    </rule>
    <rule context="m:messageHeader">
      <assert id="SDK-MESSAGE-CONVERSATION" test="count(m:conversationId) = 1">
        the header must have one conversationId; a message that starts a conversation can repeat its messageId
      </assert>
    </rule>
    <rule context="m:messageHeader/m:label">
      <assert id="SDK-MESSAGE-LABEL" test="string-length(.) &lt;= 256">
        the message's label has <value-of select="string-length(.)"/> characters, and may have 256
      </assert>
    </rule>
    <rule context="m:senderID/m:root | m:recipientID/m:root">
      <assert id="SDK-MESSAGE-PARTY-SCHEME" test=". = 'iso6523-actorid-upis'">
        the root of <value-of select="local-name(..)"/> must be iso6523-actorid-upis
      </assert>
    </rule>
    <rule context="m:subOrganization/m:organizationId/m:root">
      <assert id="SDK-MESSAGE-ADDRESS-SCHEME" test=". = 'urn:riv:infrastructure:messaging:functionalAddress'">
        the root of a function address must be urn:riv:infrastructure:messaging:functionalAddress
      </assert>
    </rule>
    <!-- Members look at the first character alone, so a line break there is refused and later faults are not. -->
    <rule context="m:ContentFiles/m:content">
      <assert id="SDK-MESSAGE-FILE" test="matches(., '^[A-Za-z0-9+/]')">
        a file's content must be base64, and start straight after its tag
      </assert>
    </rule>
    <rule context="m:documents">
      <assert id="SDK-MESSAGE-DOCUMENT" flag="warning" test="m:ContentText or m:ContentFiles">
        a document should have a text or a file
      </assert>
    </rule>
  </pattern>
</schema>
