-- Looks for signs that the Ruby gem has used a shard in a range. Writes nothing.
-- The gem's keys are not passed as KEYS, because a client's key prefix must not apply to them.
--
-- ARGV[1..2]  the lowest and highest shard
-- ARGV[3]     the data types whose counters to look for, separated by spaces
-- Reply       a shard that the gem has used, or -1

local min, max = tonumber(ARGV[1]), tonumber(ARGV[2])
local last = redis.pcall('GET', 'vin-generator-last-logical-shard-id')
if type(last) == 'string' and tonumber(last) and tonumber(last) >= min and tonumber(last) <= max then
  return tonumber(last)
end
-- With no such key the gem has not run, unless the key was evicted; the first shard, its default, is checked anyway.
for shard = min, type(last) == 'string' and max or min do
  for dataType in string.gmatch(ARGV[3], '%d+') do
    if redis.pcall('EXISTS', 'vin-generator-sequence-' .. shard .. '-' .. dataType) == 1 then return shard end
  end
end
return -1
