"""Every planet has a partner, but one was forgotten. The quick fix on MARS adds it."""

from enum import Flag, auto, nonmember


class Planet(Flag):
    _BIZARRO = nonmember(1)

    SUN = 0
    MERCURY = 2
    VENUS = auto()
    EARTH = auto()
    MARS = auto()

    BIZARRO_MERCURY = MERCURY | _BIZARRO
    BIZARRO_VENUS = VENUS | _BIZARRO
    BIZARRO_EARTH = EARTH | _BIZARRO

    @property
    def BIZARRO(self) -> "Planet":
        return Planet(self.value ^ Planet._BIZARRO) if self.value else self


for planet in Planet:
    print(planet.name, "<->", planet.BIZARRO.name)
