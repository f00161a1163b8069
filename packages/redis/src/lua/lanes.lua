-- The lanes in the hash never overlap, so extending one is always safe. Removing one raises the floor past it.

local function parse(value)
  if not value then return nil end
  local start, width, from, to, who = string.match(value, '^(%d+) (%d+) (%d+) (%d+) (.*)$')
  return { start = tonumber(start), width = tonumber(width), from = tonumber(from), to = tonumber(to), holder = who }
end

local function save(field, lane)
  put(field, text(lane.start, lane.width, lane.from, lane.to) .. ' ' .. lane.holder)
end

local function extend(field, lane)
  lane.to = math.max(lane.to, horizon)
  save(field, lane)
end

local function gap(first, stop)
  return text(first) .. '-' .. text(stop)
end

local function padded(position)
  return string.sub('0000000000000' .. text(position), -14)
end

-- How many lanes start below a position.
local function below(starts, position)
  local least, most = 0, math.floor(#starts / 14)
  while least < most do
    local middle = math.floor((least + most) / 2)
    if tonumber(string.sub(starts, middle * 14 + 1, middle * 14 + 14)) < position then least = middle + 1 else most = middle end
  end
  return least
end

-- With no master_replid a new lane starts 5 s ahead. So that rare callers do not meet that each time, an ordered lane
-- is kept for an hour.
local keptFor = server and 0 or 3600000

local function runOut(field, lane)
  return lane.to + (string.sub(field, 1, 13) == 'lane:ordered ' and keptFor or 0) < now
end

-- Removes the lanes that have run out, and lists the gaps between the others. With `restart`, their windows begin there.
local function sweep(restart)
  local fields, held, gone = redis.call('HGETALL', key), {}, {}
  for i = 1, #fields, 2 do
    if string.sub(fields[i], 1, 5) == 'lane:' then
      local lane = parse(fields[i + 1])
      if not runOut(fields[i], lane) then
        held[#held + 1] = lane
        if restart then
          lane.from = math.max(lane.from, restart)
          save(fields[i], lane)
        end
      else
        gone[#gone + 1] = fields[i]
        floor = math.max(floor, lane.to + 1)
      end
    end
  end
  crowd, swept = #held, now
  -- Redis does not undo a script that fails halfway, so the floor goes up before anything is removed or shown as free.
  put('floor', text(floor))
  redis.call('HSET', key, 'version', '1', 'layout', layout, 'crowd', text(crowd), 'swept', text(swept))
  for _, field in ipairs(gone) do redis.call('HDEL', key, field) end

  table.sort(held, function(a, b) return a.start < b.start end)
  local starts = {}
  for i, lane in ipairs(held) do starts[i] = padded(lane.start) end
  put('starts', table.concat(starts))
  held[#held + 1] = { start = 2 ^ 44, width = 0 }
  local gaps, at = {}, 0
  for _, lane in ipairs(held) do
    if lane.start > at then gaps[#gaps + 1] = gap(at, lane.start) end
    at = lane.start + lane.width
  end
  put('gaps', table.concat(gaps, ' '))
end

-- How many lanes share the caller's range, and the list of starts. That is rebuilt if it is out of date, since
-- generators of the first release do not write it.
local function neighbours()
  local starts = redis.call('HGET', key, 'starts')
  if not starts or #starts ~= crowd * 14 then
    sweep()
    starts = redis.call('HGET', key, 'starts')
  end
  return below(starts, high) - below(starts, low), starts
end

-- The lowest free lane of the greatest width from `want` (0 for a fair share) down to `least`.
local function allocate(want, least, spare)
  -- A sweep reads every lane, which is too slow to do for each of many generators that start at once.
  if math.abs(now - swept) >= crowd / 4 then sweep() end
  local near, starts = neighbours()
  local texts, rooms, free = {}, {}, 0
  for whole, first, stop in string.gmatch(redis.call('HGET', key, 'gaps'), '((%d+)%-(%d+))') do
    texts[#texts + 1] = whole
    first, stop = tonumber(first), tonumber(stop)
    local room = { at = #texts, first = first, stop = stop, low = math.max(first, low), high = math.min(stop, high) }
    if room.high > room.low then rooms[#rooms + 1], free = room, free + room.high - room.low end
  end
  if want == 0 then want = math.min((high - low) / 6, free) / (near + 1) end
  local width = shardSize
  while width >= least do
    if width <= math.max(want, 1) and free - width >= spare then
      for _, room in ipairs(rooms) do
        local start = math.ceil(room.low / width) * width
        if start + width <= room.high then
          texts[room.at] = (start > room.first and gap(room.first, start) .. ' ' or '') .. gap(start + width, room.stop)
          crowd = crowd + 1
          put('gaps', table.concat(texts, ' '))
          put('crowd', text(crowd))
          local split = below(starts, start) * 14
          put('starts', string.sub(starts, 1, split) .. padded(start) .. string.sub(starts, split + 1))
          -- With no master_replid, a proxy that keeps the connection may have switched servers unseen at any moment.
          local from = math.max(floor, server and now or safeFloor)
          return { start = start, width = width, from = from, to = 0, holder = holder }
        end
      end
    end
    width = width / 2
  end
  if least == 1 and spare == 0 then
    put('wanted', text(now, low, high))
    -- An idle ordered lane gives way to a newcomer's next attempt.
    if keptFor > 0 then
      keptFor = 0
      sweep()
    end
  end
  return nil
end

-- A lane that has run out is never extended: its positions may have gone to another holder in state that was lost.
local function live(field, value)
  local lane = parse(value)
  if lane and runOut(field, lane) then return sweep() end
  return lane
end

-- Raises the floor above what may have been forgotten, which is known to reach `reached`. Lanes keep their positions,
-- so that none has changed hands if this recovery is lost in its turn.
local function recover(reached)
  floor = math.max(floor, safeFloor, reached + 1)
  sweep(floor)
  if server then put('server', server) end
end

-- Each window that was granted is in its lane or below the floor. One that is neither has been forgotten.
local known = heldTo >= floor and parse(redis.call('HGET', key, 'lane:' .. heldId))
local forgotten = heldTo >= floor and not (known and known.to >= heldTo)
if lost or forgotten then
  recover(heldTo)
elseif math.abs(now - swept) >= 1000 then
  sweep()
end
