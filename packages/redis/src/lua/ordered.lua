-- Counts off IDs above the type's last ordered one, in a lane that all callers with this shard range share.
--
-- ARGV[5..9]  dataType, count, notBefore, and the tick and position of the last one that the caller was given
-- Reply       start, width, tick, offset, count unless no lane is free

local field, counter = 'lane:ordered ' .. text(low, high), 'ordered:' .. ARGV[5]
local asked, notBefore, seenTick, seenPosition = tonumber(ARGV[6]), tonumber(ARGV[7]), tonumber(ARGV[8]), tonumber(ARGV[9])
local lastTick, lastPosition = numbers(redis.call('HGET', key, counter) or '0 0')
local uncounted = seenTick > lastTick or (seenTick == lastTick and seenPosition > lastPosition)
if uncounted and seenTick >= floor then recover(seenTick) end

local lane = live(field, redis.call('HGET', key, field)) or allocate(math.min((high - low) / 8, shardSize / 2), 1, 0)
if not lane then return reply() end

local tick = math.max(now, lane.from, ownFloor, notBefore)
-- The low bits carry on from the last ID, so they stay evenly spread at any rate.
local offset = (lastPosition + 1) % math.min(lane.width, 64)
if lastTick >= tick then
  tick, offset = lastTick, math.max(0, lastPosition + 1 - lane.start)
  if offset >= lane.width then tick, offset = tick + 1, 0 end
end

local count = math.max(0, math.min(asked, (horizon - tick + 1) * lane.width - offset))
-- A new connection's ownFloor would put everybody's ordered IDs 5 s ahead. While other callers are taking them on time,
-- it gets none and tries again: one of them will soon write `vouched`, which lowers its ownFloor (see state.lua).
if lastTick > now - 1000 and lastTick < now + MARGIN and ownFloor > horizon - 500 then count = 0 end
local last = offset + count - 1
local endTick = tick + math.floor(last / lane.width)
if math.max(endTick, horizon - 1000) > lane.to then
  lane.holder = 'ordered IDs'
  extend(field, lane)
end
if count > 0 then put(counter, text(endTick, lane.start + last % lane.width)) end
return reply(lane.start, lane.width, tick, offset, count)
