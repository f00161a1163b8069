-- A window below the floor that the state began with was granted before a loss, so its holder was running first. If a
-- newcomer has recorded another layout or legacy since, the holder's take their place. That is allowed for ten minutes,
-- so that a process which wakes long after a deliberate change does not undo it.

local recorded = redis.call('HMGET', key, 'version', 'founded', 'layout', 'legacy')
local founded = recorded[1] == '1' and tonumber(recorded[2]) or 0
if heldTo > 0 and heldTo < founded and now < founded + 600000 then
  if recorded[3] and recorded[3] ~= layout then
    -- Its lanes are in another layout's positions. With no floor, this counts as one more loss.
    redis.call('HDEL', key, 'floor')
    for _, field in ipairs(redis.call('HKEYS', key)) do
      if field ~= 'founded' then redis.call('HDEL', key, field) end
    end
  elseif legacy ~= '-' and recorded[4] and recorded[4] ~= legacy then
    redis.call('HDEL', key, 'legacy')
  end
end
