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
start, width, from, to = tonumber(start), tonumber(width), tonumber(from), tonumber(to)
if keep >= width then return end

local function lane(first, size, last)
  return text(first, size, from, last) .. ' ' .. holder
end

local freed = lane(start + keep, width - keep, math.min(to, tonumber(ARGV[2])))
if keep == 0 then
  put(field, freed)
else
  put(field .. ' ' .. text(start + keep), freed)
  put(field, lane(start, keep, to))
end
