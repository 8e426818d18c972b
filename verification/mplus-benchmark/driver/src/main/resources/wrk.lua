-- Arguments: the expected status and, for a POST, the content type and the file that holds the body.
-- wrk itself only tells statuses below 400 from the rest, so it would take a 500 for the expected 400.

local threads = {}

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  expected = tonumber(args[1])
  unexpected = 0
  if args[2] then
    wrk.method = "POST"
    wrk.headers["Content-Type"] = args[2]
    wrk.body = assert(io.open(args[3], "rb")):read("*a")
  end
end

function response(status)
  if status ~= expected then
    unexpected = unexpected + 1
  end
end

function done(summary, latency)
  local wrong = 0
  for _, thread in ipairs(threads) do
    wrong = wrong + thread:get("unexpected")
  end
  local errors = summary.errors
  io.write(string.format('{"requests":%d,"micros":%d,"p99Micros":%d,"wrongStatuses":%d,"socketErrors":%d}\n',
    summary.requests, summary.duration, latency:percentile(99), wrong,
    errors.connect + errors.read + errors.write + errors.timeout))
end
