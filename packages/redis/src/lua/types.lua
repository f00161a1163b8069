-- Replaces the record of the registry, unless another caller has done so first.
--
-- ARGV[5..7]  the stamp to replace, the new stamp, the new text
-- Reply       the stamp and the text as they are afterwards

if (state[8] or '') == ARGV[5] then
  redis.call('HSET', key, 'types-stamp', ARGV[6], 'types', ARGV[7])
end
return redis.call('HMGET', key, 'types-stamp', 'types')
