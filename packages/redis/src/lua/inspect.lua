-- Reads the state and the server's description of itself. Writes nothing.
--
-- KEYS[1]  the state
-- Reply    seconds, microseconds, INFO text ('' where it is forbidden), the hash's fields and values, and the error
--          that a write gets

local time = redis.call('TIME')
local info = redis.pcall('INFO')
local hash = redis.call('HGETALL', KEYS[1])
-- A field with no value makes this fail, but only once the server has found that it would take a write.
local write = redis.pcall('HSET', KEYS[1], 'a', 'b', 'c')
return { time[1], time[2], type(info) == 'string' and info or '', hash, type(write) == 'table' and write.err or '' }
