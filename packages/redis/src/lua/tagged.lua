-- Ends each script, whose other parts are the body of `answer`. The last argument is a tag that no other request has,
-- and the reply is a list that ends in it.

local reply = answer()
if type(reply) ~= 'table' then reply = { reply } end
if not reply.err then reply[#reply + 1] = ARGV[#ARGV] end
return reply
