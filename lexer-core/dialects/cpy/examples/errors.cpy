let n: int = 10; // counter
whilе (n % 2 == 0) {
    n = n – 1;
    print(«odd»);
}
print("C:\data");
