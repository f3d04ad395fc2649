-- For wrk, in serve.sh.
wrk.method = "POST"
wrk.headers["Authorization"] = "Bearer bench"
wrk.body = assert(io.open("serve-signed.xml", "rb")):read("*a")

function done(summary, latency)
  local errors = summary.errors
  print(string.format("%d %f %f %f", errors.connect + errors.read + errors.write + errors.status + errors.timeout,
    summary.requests / summary.duration * 1e6, latency:percentile(50) / 1000, latency:percentile(99) / 1000))
end
