-- The lanes in the hash never overlap, so extending one is always safe. Removing one raises the floor past it.

local function parse(text)
  if not text then return nil end
  local start, width, from, to = string.match(text, '^(%d+) (%d+) (%d+) (%d+)')
  return { start = tonumber(start), width = tonumber(width), from = tonumber(from), to = tonumber(to) }
end

local function extend(field, lane)
  lane.to = math.max(lane.to, horizon)
  redis.call('HSET', key, field, string.format('%d %d %d %d %s', lane.start, lane.width, lane.from, lane.to, holder))
end

-- Removes the lanes that end before `cutoff`, and returns the others.
local function sweep(cutoff)
  local fields, held, gone = redis.call('HGETALL', key), {}, {}
  for i = 1, #fields, 2 do
    if string.sub(fields[i], 1, 5) == 'lane:' then
      local lane = parse(fields[i + 1])
      if lane.to >= cutoff then
        held[#held + 1] = lane
      else
        gone[#gone + 1] = fields[i]
        floor = math.max(floor, lane.to + 1)
      end
    end
  end
  crowd, swept = #held, now
  -- Redis does not undo a script that fails halfway, so the floor goes up before anything is removed.
  redis.call('HSET', key, 'version', '1', 'layout', layout, 'floor', floor, 'crowd', crowd, 'swept', swept)
  for _, field in ipairs(gone) do redis.call('HDEL', key, field) end
  return held
end

-- The lowest free lane of the greatest width from `want` (0 for a fair share) down to `least`.
local function allocate(want, least, spare)
  local held = sweep(now)
  table.sort(held, function(a, b) return a.start < b.start end)
  local gaps, free, at = {}, 0, low
  held[#held + 1] = { start = high, width = 0 }
  for _, lane in ipairs(held) do
    local stop = math.min(lane.start, high)
    if stop > at then
      gaps[#gaps + 1] = { at, stop }
      free = free + stop - at
    end
    at = math.max(at, lane.start + lane.width)
  end
  if want == 0 then want = math.min((high - low) / 6, free) / (crowd + 1) end
  local width = shardSize
  while width >= least do
    if width <= math.max(want, 1) and free - width >= spare then
      for _, gap in ipairs(gaps) do
        local start = math.ceil(gap[1] / width) * width
        if start + width <= gap[2] then
          crowd = redis.call('HINCRBY', key, 'crowd', 1)
          return { start = start, width = width, from = math.max(now, floor), to = 0 }
        end
      end
    end
    width = width / 2
  end
  if least == 1 and spare == 0 then redis.call('HSET', key, 'wanted', string.format('%d %d %d', now, low, high)) end
  return nil
end

if lost then
  floor = math.max(floor, safeFloor)
  sweep(math.huge)
  redis.call('HSET', key, 'server', server or '')
elseif math.abs(now - swept) >= 1000 then
  sweep(now)
end
