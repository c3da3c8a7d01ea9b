"""The emulated time, and the events that are stamped with it."""


class Timeline:
    def __init__(self) -> None:
        self.nanos = 0.0

    def report(self, *words: object) -> None:
        print(round(self.nanos), *words)

    def ask(self, *words: object) -> int:
        """Reports an event that the simulator answers."""
        self.report(*words)
        return int(input())
