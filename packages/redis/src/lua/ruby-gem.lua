-- Looks for signs that the Ruby gem has used a shard in a range. The gem rotates over its shards, so the one that it
-- used last says little, and its counters say more. Its keys are not passed as KEYS, because a client's key prefix
-- must not apply to them.
--
-- KEYS[1]     the state, where the field gem:<min> <max> holds the second of the last search through all data types
-- ARGV[1..2]  the lowest and highest shard
-- ARGV[3]     the caller's data types, separated by spaces
-- ARGV[4]     how many data types the layout has
-- ARGV[5]     1 for the caller's first look, else 0
-- Reply       a shard that the gem has used, or -1

local min, max, first = tonumber(ARGV[1]), tonumber(ARGV[2]), ARGV[5] == '1'
local last = redis.pcall('GET', 'vin-generator-last-logical-shard-id')
last = type(last) == 'string' and tonumber(last)
if last and last >= min and last <= max then return last end
if not last and not first then return -1 end

local looks = 16384
local function used(dataType)
  for shard = min, math.min(max, min + looks - 1) do
    looks = looks - 1
    if redis.pcall('EXISTS', 'vin-generator-sequence-' .. shard .. '-' .. dataType) == 1 then return shard end
  end
end

for dataType in string.gmatch(ARGV[3], '%d+') do
  local shard = used(dataType)
  if shard then return shard end
end
if not last then return -1 end

-- The other types take thousands of looks, so the generators of a range share one search.
local field, second = 'gem:' .. ARGV[1] .. ' ' .. ARGV[2], redis.call('TIME')[1]
if not first and math.abs(second - (redis.call('HGET', KEYS[1], field) or 0)) < 4 then return -1 end
for dataType = 0, math.min(tonumber(ARGV[4]), looks) - 1 do
  local shard = used(dataType)
  if shard then return shard end
end
redis.call('HSET', KEYS[1], field, second)
return -1
