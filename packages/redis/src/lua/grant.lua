-- Extends the lane with this ID, or finds a free one for it.
--
-- ARGV[3..6]  id, want, least, spare
-- Reply       ownFloor, now, crowd, then start, width, from, to unless no lane is free

local field = 'lane:' .. ARGV[3]
local lane = parse(redis.call('HGET', key, field)) or allocate(tonumber(ARGV[4]), tonumber(ARGV[5]), tonumber(ARGV[6]))
if not lane then return { ownFloor, now, crowd } end
extend(field, lane)
return { ownFloor, now, crowd, lane.start, lane.width, math.max(lane.from, ownFloor), lane.to }
