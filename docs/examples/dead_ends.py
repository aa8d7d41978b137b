"""A stage in Python: notes the dead ends of each map's zone graph, as a score and an extension."""

import collections
import sys
import typing

import proto.map_pb2 as map_pb2
from google.protobuf import struct_pb2


def read_maps(source: typing.BinaryIO) -> typing.Iterator[typing.Any]:
    """Each record is a two-byte tag, a varint length and that many bytes: a Stream by itself."""
    finished = False
    unclosed = 0
    while head := source.read(2):
        length = shift = 0
        while byte := source.read(1):
            head += byte
            length |= (byte[0] & 0x7F) << shift
            shift += 7
            if byte[0] < 0x80:
                break
        body = source.read(length)
        finished = False
        if not byte or len(body) < length:
            break
        record = map_pb2.Stream.FromString(head + body)
        finished = bool(record.ends)
        unclosed += len(record.maps) - sum(end.maps for end in record.ends)
        yield from record.maps
    if not finished or unclosed > 0:
        print("dead_ends: the stream was cut short", file=sys.stderr)
        sys.exit(2)


def main() -> None:
    count = 0
    for a_map in read_maps(sys.stdin.buffer):
        edges = a_map.mlml.graph.edges
        links = collections.Counter(end for e in edges for end in (getattr(e, "from"), e.to))
        dead_ends = struct_pb2.ListValue()
        dead_ends.extend(sorted(zone for zone in links if links[zone] == 1))
        a_map.scores.add(name="dead_ends.count", value=len(dead_ends))
        a_map.extensions.add().Pack(dead_ends)
        sys.stdout.buffer.write(map_pb2.Stream(maps=[a_map]).SerializeToString())
        count += 1
    sys.stdout.buffer.write(map_pb2.Stream(ends=[map_pb2.End(maps=count)]).SerializeToString())


if __name__ == "__main__":
    main()
