"""What the private broker and the private database have in common."""

from abc import ABC, abstractmethod
from typing import Self


class PrivateServer(ABC):
    """As a context manager it starts, and removes all of itself afterwards, even if the start fails."""

    def __enter__(self) -> Self:
        try:
            self.start()
        except BaseException:
            self.close()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @abstractmethod
    def start(self) -> None: ...

    @abstractmethod
    def close(self) -> None: ...
