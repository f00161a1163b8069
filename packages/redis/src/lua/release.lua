-- Cuts a lane's window short, or splits off the part that is not kept and cuts that short.
-- The next sweep after that time frees it.
--
-- KEYS[1]     the state
-- ARGV[1..3]  id, usedTo, keep
-- Reply       none

local field, keep = 'lane:' .. ARGV[1], tonumber(ARGV[3])
local found = redis.call('HMGET', KEYS[1], 'version', field)
if found[1] ~= '1' or not found[2] then return end
local start, width, from, to, holder = string.match(found[2], '^(%d+) (%d+) (%d+) (%d+) (.*)$')
if keep >= tonumber(width) then return end

local function lane(first, size, last)
  return string.format('%d %d %s %d %s', first, size, from, last, holder)
end

local freed = lane(start + keep, width - keep, math.min(to, ARGV[2]))
if keep == 0 then
  redis.call('HSET', KEYS[1], field, freed)
else
  redis.call('HSET', KEYS[1], field, lane(start, keep, to), string.format('%s %d', field, start + keep), freed)
end
