-- Looks for signs that the Ruby gem has used a shard in a range. Writes nothing.
-- The gem's keys are not passed as KEYS, because a client's key prefix must not apply to them.
--
-- ARGV[1..2]  the lowest and highest shard
-- ARGV[3]     the caller's data types, separated by spaces
-- ARGV[4]     how many data types the layout has
-- ARGV[5]     1 for the caller's first look, else 0
-- Reply       a shard that the gem has used, or -1

local min, max, count, first = tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[4]), ARGV[5] == '1'
local last = redis.pcall('GET', 'vin-generator-last-logical-shard-id')
last = type(last) == 'string' and tonumber(last)
if last and last >= min and last <= max then return last end
if not last and not first then return -1 end

local own, all = {}, {}
for dataType in string.gmatch(ARGV[3], '%d+') do own[#own + 1] = dataType end
for dataType = 0, last and math.min(count, 16384) - 1 or -1 do all[#all + 1] = dataType end

-- Checks about `looks` keys at most, going through the range from the end nearest to the gem's last shard.
local function search(types, looks)
  for step = 0, #types > 0 and math.min(max - min, math.max(0, math.floor(looks / #types) - 1)) or -1 do
    local shard = last and last > max and max - step or min + step
    for _, dataType in ipairs(types) do
      if redis.pcall('EXISTS', 'vin-generator-sequence-' .. shard .. '-' .. dataType) == 1 then return shard end
    end
  end
end

-- The gem rotates over a run of shards. If that reaches into the range, it includes the nearest end.
return search(own, first and 262144 or 1024) or search(all, first and 16384 or 1) or -1
