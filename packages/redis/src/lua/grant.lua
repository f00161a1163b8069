-- Extends the lane with this ID, or finds a free one for it.
--
-- ARGV[4..7]  id, want, least, spare
-- Reply       PROOF, ownFloor, now, crowd, then start, width, from, to, squeezed unless no lane is free

local field = 'lane:' .. ARGV[4]
local found = redis.call('HMGET', key, field, 'wanted')
local lane = live(found[1]) or allocate(tonumber(ARGV[5]), tonumber(ARGV[6]), tonumber(ARGV[7]))
if not lane then return { PROOF, ownFloor, now, (neighbours()) } end
extend(field, lane)

local wantedAt, wantedLow, wantedHigh = numbers(found[2] or '0 0 0')
local squeezed = found[1] and math.abs(now - wantedAt) < 1500 and lane.start >= wantedLow and lane.start < wantedHigh
return { PROOF, ownFloor, now, (neighbours()), lane.start, lane.width, math.max(lane.from, ownFloor), lane.to, squeezed and 1 or 0 }
