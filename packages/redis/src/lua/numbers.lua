-- Servers differ in what they do to large numbers: on a 32-bit one, %d stops at 2147483647. So every number is checked
-- as it becomes text, and every write is read back. A server that fails either is refused.

local key = KEYS[1]

local function text(...)
  local parts = { ... }
  for i, number in ipairs(parts) do
    parts[i] = string.format('%.0f', number)
    if tonumber(parts[i]) ~= number then error('VIN_MANGLED') end
  end
  return table.concat(parts, ' ')
end

local function numbers(list)
  local found = {}
  for digits in string.gmatch(list, '%d+') do found[#found + 1] = tonumber(digits) end
  return (table.unpack or unpack)(found)
end

local function put(field, value)
  redis.call('HSET', key, field, value)
  if redis.call('HGET', key, field) ~= value then
    -- Without its floor, the state counts as lost.
    redis.call('HDEL', key, 'floor')
    error('VIN_MANGLED')
  end
end

-- Opens each reply, to show that a large number also survives the way out.
local PROOF = tonumber('281474976710657')
if text(PROOF) ~= '281474976710657' then error('VIN_MANGLED') end
