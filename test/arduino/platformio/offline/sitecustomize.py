"""On PYTHONPATH, this stops any use of the network, and notes the attempt in $NETWORK_LOG."""

import os
import sys


def refuse(event, arguments):
    if event in ("socket.connect", "socket.getaddrinfo", "socket.gethostbyname", "socket.sendto"):
        with open(os.environ["NETWORK_LOG"], "a", encoding="utf-8") as log:
            print(event, arguments, file=log)
        raise OSError("the tests run offline")


sys.addaudithook(refuse)
