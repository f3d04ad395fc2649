"""soak.py URL CONNECTIONS REQUESTS STATUS:TARGET:FILE...: prints how many were sent, and how many were wrong or lost.

Each connection sends the kinds of request in a seeded order. An answer is right if it has the status, and if it is a
report, the same bytes as the first answer of its kind.
"""

import asyncio
import random
import re
import sys
from pathlib import Path
from urllib.parse import urlsplit

PATIENCE = 120
address = urlsplit(sys.argv[1])
connections, requests = int(sys.argv[2]), int(sys.argv[3])
first_answers: dict[bytes, bytes] = {}


def kind_of(text: str) -> tuple[bytes, bytes]:
    status, target, file = text.split(":", 2)
    body = Path(file).read_bytes()
    head = f"POST {target} HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer bench\r\nContent-Length: {len(body)}"
    return f"HTTP/1.1 {status} ".encode(), head.encode() + b"\r\n\r\n" + body


kinds = [kind_of(text) for text in sys.argv[4:]]


async def is_answered(reader: asyncio.StreamReader, status: bytes, request: bytes) -> bool:
    head = await reader.readuntil(b"\r\n\r\n")
    length = re.search(rb"Content-Length: (\d+)", head)
    body = await reader.readexactly(int(length[1]) if length else 0)
    return head.startswith(status) and (b"application/xml" in head or first_answers.setdefault(request, body) == body)


async def right_answers(number: int) -> int:
    dice = random.Random(number)
    right = 0
    reader, writer = await asyncio.open_connection(address.hostname, address.port)
    try:
        for _ in range(number, requests, connections):
            status, request = dice.choice(kinds)
            writer.write(request)
            right += await asyncio.wait_for(is_answered(reader, status, request), PATIENCE)
    except (OSError, EOFError, asyncio.TimeoutError) as failure:
        print(f"connection {number}: {failure!r}", file=sys.stderr)
    writer.close()
    return right


async def main() -> None:
    print(requests, requests - sum(await asyncio.gather(*map(right_answers, range(connections)))))


asyncio.run(main())
