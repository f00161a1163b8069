-- Begins a release. An empty store has nothing to release, and a generator that is leaving must not record its layout.

if redis.call('HGET', KEYS[1], 'floor') == false then return end
