-- Opens the state, and makes it safe again after a loss.
--
-- KEYS[1]  the state, one hash:
--            version, layout  what wrote it
--            legacy           "keysBelow/until" of the first generator that had that option
--            founded          the floor when the state was begun from nothing
--            layout-held, legacy-held  the end of the latest window below `founded` whose holder has that value
--            server           the master that wrote it
--            floor            no new lane starts before this millisecond
--            crowd, swept     how many lanes are held, and when expired ones were last removed
--            starts           where each lane starts, in order, in 14 digits each
--            gaps             "first-stop first-stop …": the positions that no lane holds
--            wanted           "time low high" of the last newcomer that found no lane
--            vouched          "time floor": an ownFloor (below) that was known to be enough for this server then
--            types, types-stamp  the record of the registry
--            lane:<id>        "start width from to holder"
--            ordered:<type>   "tick position" of the last ordered ID

local state = redis.call('HMGET', key, 'version', 'layout', 'server', 'floor', 'crowd', 'swept', 'vouched', 'types-stamp', 'legacy', 'founded')
if state[1] and state[1] ~= '1' then
  return redis.error_reply('VIN_STATE_VERSION ' .. state[1])
end
if state[2] and state[2] ~= layout then
  return redis.error_reply('VIN_LAYOUT_MISMATCH ' .. state[2])
end
if legacy ~= '-' and legacy ~= state[9] then
  if state[9] then return redis.error_reply('VIN_LEGACY_MISMATCH ' .. state[9]) end
  redis.call('HSET', key, 'legacy', legacy)
end
if not state[2] and not state[10] then put('founded', text(safeFloor)) end
local floor, crowd, swept = tonumber(state[4]) or 0, tonumber(state[5]) or 0, tonumber(state[6]) or 0
local lost = not state[4] or (server and server ~= state[3])

-- With no master_replid, a new connection may have reached a server with older state. So it keeps above ownFloor, which
-- is the safeFloor of its first request. A connection whose ownFloor has passed records it in `vouched`. If that one
-- was answered after the new one began, both are on the same server, and the new one may take the lower floor.
-- The time recorded is that of the last reply, and not now, since a client may resend a request on another connection.
local ownFloor, answeredAt = 0, now
if not server then
  ownFloor, answeredAt = numbers(ARGV[2])
  if ownFloor == 0 then ownFloor = safeFloor end
end
local vouchedAt, vouchedFloor = numbers(state[7] or '0 0')
if ownFloor > now then
  if vouchedAt > ownFloor - WINDOW then ownFloor = math.min(ownFloor, vouchedFloor) end
elseif answeredAt - vouchedAt >= 100 or vouchedAt > now + MARGIN then
  put('vouched', text(answeredAt, math.max(1, ownFloor)))
end

-- A reply is PROOF, ownFloor, the record's stamp and text (0 and 0 if the caller has them), now, and then its own part.
local function reply(...)
  local stamp = state[8] or ''
  if ARGV[4] == stamp or ARGV[4] == '-' then return { PROOF, ownFloor, 0, 0, now, ... } end
  return { PROOF, ownFloor, stamp, redis.call('HGET', key, 'types') or '', now, ... }
end
