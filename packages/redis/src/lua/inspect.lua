-- Reads the state and the server's description of itself. Writes nothing.
--
-- KEYS[1]  the state
-- Reply    seconds, microseconds, INFO text ('' where it is forbidden), then the hash's fields and values

local time = redis.call('TIME')
local info = redis.pcall('INFO')
return { time[1], time[2], type(info) == 'string' and info or '', redis.call('HGETALL', KEYS[1]) }
