from lrc.cli import main

main()
