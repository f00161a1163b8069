-- A store with no state counts as lost already, and a generator that is leaving must not put its layout back.

if redis.call('HGET', KEYS[1], 'floor') == false then return end
