class Cell<T>(shared variable T item) {}

shared void run() {
    value words = Cell<String>("word");
    variable Cell<out Object> cell = Cell<Integer>(1);
    cell.T item = cell.item;
    cell = words;
    cell.item = item;
    print(words.item.size);
}
