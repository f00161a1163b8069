-- Cuts a lane's window short. The next sweep after that time frees the lane.
--
-- KEYS[1]     the state
-- ARGV[1..2]  id, usedTo
-- Reply       none

local field = 'lane:' .. ARGV[1]
local lane = redis.call('HGET', KEYS[1], field)
if not lane or redis.call('HGET', KEYS[1], 'version') ~= '1' then return end
local head, to, tail = string.match(lane, '^(%d+ %d+ %d+ )(%d+)(.*)$')
if tonumber(ARGV[2]) < tonumber(to) then
  redis.call('HSET', KEYS[1], field, head .. ARGV[2] .. tail)
end
