-- After a loss, lets a generator that was already running put back its layout and legacy, if a newcomer has recorded
-- others. Such a generator is known by its window, which lies below `founded` (see state.lua). This is allowed for ten
-- minutes, so that a process which wakes long after a deliberate change does not undo it.

-- Of two such generators the one with the later window wins, as the other's value had been replaced before the loss.
local function replaces(name, own)
  local found = redis.call('HMGET', key, name, name .. '-held')
  if heldTo < (tonumber(found[2]) or 0) then return false end
  put(name .. '-held', text(heldTo))
  return found[1] and found[1] ~= own
end

local recorded = redis.call('HMGET', key, 'version', 'founded')
local founded = recorded[1] == '1' and tonumber(recorded[2]) or not recorded[1] and safeFloor or 0
if heldTo > 0 and heldTo < founded and now < founded + 600000 then
  if replaces('layout', layout) then
    -- Its lanes are in another layout's positions. With no floor, this counts as one more loss.
    redis.call('HDEL', key, 'floor')
    for _, field in ipairs(redis.call('HKEYS', key)) do
      if field ~= 'founded' and field ~= 'layout-held' then redis.call('HDEL', key, field) end
    end
  end
  local layoutNow = redis.call('HGET', key, 'layout') or layout
  if layoutNow == layout and legacy ~= '-' and replaces('legacy', legacy) then redis.call('HDEL', key, 'legacy') end
end
