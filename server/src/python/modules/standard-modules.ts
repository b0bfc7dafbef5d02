/** The public top-level modules of Python 3.9 to 3.14. */
const STANDARD_MODULES = new Set(
  `
  __future__ abc aifc annotationlib antigravity argparse array ast asynchat asyncio asyncore atexit
  audioop base64 bdb binascii binhex bisect builtins bz2 cProfile calendar cgi cgitb chunk cmath cmd code
  codecs codeop collections colorsys compileall compression concurrent configparser contextlib
  contextvars copy copyreg crypt csv ctypes curses dataclasses datetime dbm decimal difflib dis distutils
  doctest email encodings ensurepip enum errno faulthandler fcntl filecmp fileinput fnmatch fractions
  ftplib functools gc genericpath getopt getpass gettext glob graphlib grp gzip hashlib heapq hmac html
  http idlelib imaplib imghdr imp importlib inspect io ipaddress itertools json keyword lib2to3 linecache
  locale logging lzma mailbox mailcap marshal math mimetypes mmap modulefinder msilib msvcrt
  multiprocessing netrc nis nntplib nt ntpath nturl2path numbers opcode operator optparse os ossaudiodev
  pathlib pdb pickle pickletools pipes pkgutil platform plistlib poplib posix posixpath pprint profile
  pstats pty pwd py_compile pyclbr pydoc pydoc_data pyexpat queue quopri random re readline reprlib
  resource rlcompleter runpy sched secrets select selectors shelve shlex shutil signal site smtpd smtplib
  sndhdr socket socketserver spwd sqlite3 sre_compile sre_constants sre_parse ssl stat statistics string
  stringprep struct subprocess sunau symtable sys sysconfig syslog tabnanny tarfile telnetlib tempfile
  termios textwrap this threading time timeit tkinter token tokenize tomllib trace traceback tracemalloc
  tty turtle turtledemo types typing unicodedata unittest urllib uu uuid venv warnings wave weakref
  webbrowser winreg winsound wsgiref xdrlib xml xmlrpc zipapp zipfile zipimport zlib zoneinfo`
    .trim()
    .split(/\s+/),
);

/** Packages that the evaluator models itself, so their source is never read. */
const MODELLED_PACKAGES = new Set(
  "abc builtins collections dataclasses datetime decimal enum fractions functools gettext itertools logging math operator os pathlib string sys types typing aenum backports django six strenum".split(
    " ",
  ),
);

const packageOf = (dottedName: string): string =>
  dottedName.includes(".") ? dottedName.slice(0, dottedName.indexOf(".")) : dottedName;

export const isStandardModule = (dottedName: string): boolean => STANDARD_MODULES.has(packageOf(dottedName));
export const isModelledModule = (dottedName: string): boolean => MODELLED_PACKAGES.has(packageOf(dottedName));

/** The modelled modules that Python has built in, or loads before a script starts. */
const PRELOADED_MODULES = new Set(["abc", "builtins", "itertools", "os", "sys"]);

export const canBeShadowed = (name: string): boolean =>
  STANDARD_MODULES.has(name) && !PRELOADED_MODULES.has(name);
