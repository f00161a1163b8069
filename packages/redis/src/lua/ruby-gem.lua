-- Looks for signs that the Ruby gem has used a shard in a range. Writes nothing.
-- The gem's keys are not passed as KEYS, because a client's key prefix must not apply to them.
--
-- ARGV[1..2]  the lowest and highest shard
-- ARGV[3]     the caller's data types, separated by spaces
-- ARGV[4]     how many data types from 0 to look for as well, once the gem is known to have run
-- Reply       a shard that the gem has used, or -1

local min, max = tonumber(ARGV[1]), tonumber(ARGV[2])
local last = redis.pcall('GET', 'vin-generator-last-logical-shard-id')
if type(last) == 'string' and tonumber(last) and tonumber(last) >= min and tonumber(last) <= max then
  return tonumber(last)
end
local types = {}
for dataType in string.gmatch(ARGV[3], '%d+') do types[#types + 1] = dataType end
for dataType = 0, type(last) == 'string' and ARGV[4] - 1 or -1 do types[#types + 1] = dataType end
for shard = min, #types > 0 and max or -1 do
  for _, dataType in ipairs(types) do
    if redis.pcall('EXISTS', 'vin-generator-sequence-' .. shard .. '-' .. dataType) == 1 then return shard end
  end
end
return -1
