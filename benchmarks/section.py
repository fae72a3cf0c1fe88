"""B01's beam section solved by jointlib and by concreteproperties. Building the peer's geometry is not counted."""

import statistics
import timeit

from peer_section import peer_section

from jointlib.specimens import specimen


def main() -> None:
    """Print the median of seven rounds."""
    section = specimen("B01").beam_section(top_in_tension=True)
    peer = peer_section(section)
    ours = statistics.median(timeit.repeat(section.flexure, number=1000, repeat=7)) / 1000
    theirs = statistics.median(timeit.repeat(peer.ultimate_bending_capacity, number=3, repeat=7)) / 3
    print(f"one section, jointlib: {1e3 * ours:.3f} ms ({section.flexure().moment / 1e6:.2f} kN·m)")
    moment = peer.ultimate_bending_capacity().m_x / 1e6
    print(f"one section, concreteproperties: {1e3 * theirs:.1f} ms ({moment:.2f} kN·m)")
    print(f"jointlib is faster by: {theirs / ours:.0f} times (target: at least 500)")


if __name__ == "__main__":
    main()
