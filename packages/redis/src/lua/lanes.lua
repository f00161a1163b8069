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

-- Removes the lanes that end before `cutoff`, and lists the gaps between the others.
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
  -- Redis does not undo a script that fails halfway, so the floor goes up before anything is removed or shown as free.
  redis.call('HSET', key, 'version', '1', 'layout', layout, 'floor', floor, 'crowd', crowd, 'swept', swept)
  for _, field in ipairs(gone) do redis.call('HDEL', key, field) end

  table.sort(held, function(a, b) return a.start < b.start end)
  held[#held + 1] = { start = 2 ^ 44, width = 0 }
  local gaps, at = {}, 0
  for _, lane in ipairs(held) do
    if lane.start > at then gaps[#gaps + 1] = string.format('%d-%d', at, lane.start) end
    at = lane.start + lane.width
  end
  redis.call('HSET', key, 'gaps', table.concat(gaps, ' '))
end

-- The lowest free lane of the greatest width from `want` (0 for a fair share) down to `least`.
local function allocate(want, least, spare)
  -- A sweep reads every lane, which is too slow to do for each of a crowd that starts at once.
  if math.abs(now - swept) >= crowd / 4 then sweep(now) end
  local texts, gaps, free = {}, {}, 0
  for text, first, stop in string.gmatch(redis.call('HGET', key, 'gaps'), '((%d+)%-(%d+))') do
    texts[#texts + 1] = text
    local gap = { at = #texts, first = first, stop = stop, low = math.max(first, low), high = math.min(stop, high) }
    if gap.high > gap.low then gaps[#gaps + 1], free = gap, free + gap.high - gap.low end
  end
  if want == 0 then want = math.min((high - low) / 6, free) / (crowd + 1) end
  local width = shardSize
  while width >= least do
    if width <= math.max(want, 1) and free - width >= spare then
      for _, gap in ipairs(gaps) do
        local start = math.ceil(gap.low / width) * width
        if start + width <= gap.high then
          local before = start > tonumber(gap.first) and string.format('%d-%d ', gap.first, start) or ''
          texts[gap.at] = before .. string.format('%d-%d', start + width, gap.stop)
          crowd = crowd + 1
          redis.call('HSET', key, 'gaps', table.concat(texts, ' '), 'crowd', crowd)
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
