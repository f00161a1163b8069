-- Extends the lane with this ID, or finds a free one for it.
--
-- ARGV[5..8]  id, want, least, spare
-- Reply       crowd, then start, width, from, to, squeezed unless no lane is free. See GrantReply in core.

local field = 'lane:' .. ARGV[5]
local found = redis.call('HMGET', key, field, 'wanted')
local lane = live(field, found[1]) or allocate(tonumber(ARGV[6]), tonumber(ARGV[7]), tonumber(ARGV[8]))
if not lane then return reply((neighbours())) end
extend(field, lane)

local wantedAt, wantedLow, wantedHigh = numbers(found[2] or '0 0 0')
local squeezed = found[1] and math.abs(now - wantedAt) < 1500 and lane.start >= wantedLow and lane.start < wantedHigh
return reply((neighbours()), lane.start, lane.width, math.max(lane.from, ownFloor), lane.to, squeezed and 1 or 0)
