-- Reads who is asking, and which server this is. scripts.ts lists the files that make up each script.
--
-- ARGV[1]  "layout legacy low high shardSize holder", where legacy may be "-", and low and high bound the caller's positions
-- ARGV[2]  "floor time": this connection's ownFloor (see state.lua) and the time of its last reply, or "0 0"
-- ARGV[3]  "to id": the window that the caller holds, or "0 " if it has none
-- ARGV[4]  the stamp of the registry's record as the caller last saw it, or "-" if it does not want the record

local WINDOW, MARGIN = 5000, 250
local layout, legacy, low, high, shardSize, holder = string.match(ARGV[1], '^(%S+) (%S+) (%d+) (%d+) (%d+) (.*)$')
low, high, shardSize = tonumber(low), tonumber(high), tonumber(shardSize)

local time = redis.call('TIME')
local now = tonumber(time[1]) * 1000 + math.floor(tonumber(time[2]) / 1000)
-- Nothing is ever granted past the horizon, so whatever has been forgotten lies below safeFloor.
local horizon = now + WINDOW
local safeFloor = horizon + MARGIN + 1

-- `server` is the server's identity, its master_replid. It is nil where INFO is forbidden or does not give one.
local info = redis.pcall('INFO', 'replication')
local _, at = string.find(type(info) == 'string' and info or '', 'master_replid:', 1, true)
local server = at and string.match(info, '^%x+', at + 1)

-- A replica that takes writes keeps them to itself, so it would grant what its master also grants.
if server and string.find(info, 'role:slave', 1, true) then
  return redis.error_reply('READONLY this server is a replica')
end
local heldTo, heldId = string.match(ARGV[3], '^(%d+) (.*)$')
heldTo = tonumber(heldTo)
