-- Cuts a lane's window short, or splits off the part that is not kept and cuts that short.
-- The next sweep after that time frees it.
--
-- ARGV[5..7]  id, usedTo, keep
-- Reply       none

local field, usedTo, keep = 'lane:' .. ARGV[5], tonumber(ARGV[6]), tonumber(ARGV[7])
local lane = parse(redis.call('HGET', key, field))
if not lane or keep >= lane.width then return end

local start, to = lane.start + keep, math.min(lane.to, usedTo)
local freed = { start = start, width = lane.width - keep, from = lane.from, to = to, holder = lane.holder }
if keep == 0 then return save(field, freed) end
save(field .. ' ' .. text(start), freed)
lane.width = keep
save(field, lane)
