// The library functions that are easiest said in C++. A paragraph holds all overloads of one name.
// A member function takes its object first. Names that start with __ are the machine's primitives.

// <algorithm>, <numeric>, <utility>

template <typename T> T min(T a, T b) { return b < a ? b : a; }
template <typename T> T min(initializer_list<T> all) { return *min_element(all.begin(), all.end()); }

template <typename T> T max(T a, T b) { return a < b ? b : a; }
template <typename T> T max(initializer_list<T> all) { return *max_element(all.begin(), all.end()); }

template <typename T> T clamp(T x, T low, T high) { return x < low ? low : high < x ? high : x; }

template <typename T> void swap(T& a, T& b) { T kept = a; a = b; b = kept; }

template <typename A, typename B> pair<A, B> make_pair(A a, B b) { return {a, b}; }

template <typename T> T* min_element(T* first, T* last) {
    T* least = first;
    for (; first != last; ++first) if (*first < *least) least = first;
    return least;
}

template <typename T> T* max_element(T* first, T* last) {
    T* most = first;
    for (; first != last; ++first) if (*most < *first) most = first;
    return most;
}

template <typename T, typename S> S accumulate(T* first, T* last, S sum) {
    for (; first != last; ++first) sum = sum + *first;
    return sum;
}

template <typename T, typename U, typename S> S inner_product(T* first, T* last, U* other, S sum) {
    for (; first != last; ++first, ++other) sum = sum + *first * *other;
    return sum;
}

template <typename T, typename V> void fill(T* first, T* last, V value) { for (; first != last; ++first) *first = value; }

template <typename T, typename V> void iota(T* first, T* last, V value) { for (; first != last; ++first, ++value) *first = value; }

template <typename T, typename V> T* find(T* first, T* last, V value) { while (first != last && !(*first == value)) ++first; return first; }

template <typename T> void reverse(T* first, T* last) { for (; last - first > 1; ++first) swap(*first, *--last); }

// Shell sort, with Knuth's gaps.
template <typename T> void sort(T* first, T* last) {
    ptrdiff_t count = last - first, gap = 1;
    while (gap < count / 3) gap = 3 * gap + 1;
    for (; gap > 0; gap /= 3)
        for (ptrdiff_t i = gap; i < count; ++i)
            for (ptrdiff_t j = i; j >= gap && first[j] < first[j - gap]; j -= gap) swap(first[j], first[j - gap]);
}

template <typename A, typename B> common_type_t<A, B> gcd(A a, B b) { return b == 0 ? (a < 0 ? -a : a) : gcd(b, a % b); }

template <typename A, typename B> common_type_t<A, B> lcm(A a, B b) { return a == 0 || b == 0 ? 0 : (a < 0 ? -a : a) / gcd(a, b) * (b < 0 ? -b : b); }

template <typename T> T midpoint(T a, T b) {
    if constexpr (is_integral_v<T>) {
        T half = (a & b) + ((a ^ b) >> 1);
        return a > b ? half + ((a ^ b) & 1) : half;
    } else {
        T high = numeric_limits<T>::max() / 2;
        return fabs(a) <= high && fabs(b) <= high ? (a + b) / 2 : a / 2 + b / 2;
    }
}

// Containers

template <typename C> size_t member_size(C& all) { return __length(all); }

template <typename C> size_t member_length(C& all) { return __length(all); }

template <typename C> size_t size(C& all) { return __length(all); }

template <typename C> ptrdiff_t ssize(C& all) { return __length(all); }

template <typename C> bool member_empty(C& all) { return __length(all) == 0; }

template <typename C> auto member_begin(C& all) { return &all[0]; }

template <typename C> auto member_cbegin(C& all) { return &all[0]; }

template <typename C> auto member_data(C& all) { return &all[0]; }

template <typename C> auto begin(C& all) { return &all[0]; }

template <typename C> auto member_end(C& all) { return &all[__length(all)]; }

template <typename C> auto member_cend(C& all) { return &all[__length(all)]; }

template <typename C> auto end(C& all) { return &all[__length(all)]; }

template <typename C> auto& member_front(C& all) { return all[0]; }

template <typename C> auto& member_back(C& all) { return all[__length(all) - 1]; }

template <typename C> auto& member_at(C& all, long long index) { return all[index]; }

template <typename C> void member_fill(C& all, typename C::value_type value) { for (auto& each : all) each = value; }

template <typename C> void member_push_back(C& all, typename C::value_type value) { __resize(all, __length(all) + 1); all.back() = value; }

template <typename C> void member_emplace_back(C& all, typename C::value_type value) { all.push_back(value); }

template <typename C> void member_pop_back(C& all) { __resize(all, __length(all) - 1); }

template <typename C> void member_clear(C& all) { __resize(all, 0); }

template <typename C> void member_reserve(C& all, long long room) {}

template <typename C> void member_resize(C& all, long long count) { __resize(all, count); }
template <typename C> void member_resize(C& all, long long count, typename C::value_type value) {
    long long i = __length(all);
    for (__resize(all, count); i < count; ++i) all[i] = value;
}

template <typename C> void member_assign(C& all, long long count, typename C::value_type value) { all.clear(); all.resize(count, value); }
template <typename C, typename T> void member_assign(C& all, T* first, T* last) { for (all.clear(); first != last; ++first) all.push_back(*first); }
void member_assign(string& text, const char* bytes) { for (text.clear(); *bytes; ++bytes) text.push_back(*bytes); }

// Strings and bytes

// Each place of call has its own copy of these functions, and so its own static.
const char* member_c_str(const string& text) { static string ended; ended = text; ended.push_back(0); return &ended[0]; }

size_t strlen(const char* text) { size_t count = 0; while (text[count]) ++count; return count; }

int strcmp(const char* a, const char* b) { while (*a && *a == *b) ++a, ++b; return *a - *b; }

string __join(string a, const string& b) { for (char each : b) a.push_back(each); return a; }
string __join(string a, char b) { a.push_back(b); return a; }
string __join(char a, const string& b) { return string(1, a) + b; }

int __compare(const string& a, const string& b) { return strcmp(a.c_str(), b.c_str()); }

template <typename T> string to_string(T number) {
    char text[5000];
    if constexpr (is_same_v<T, long double>) snprintf(text, sizeof text, "%Lf", number);
    else if constexpr (is_floating_point_v<T>) snprintf(text, sizeof text, "%f", number);
    else if constexpr (is_signed_v<T>) snprintf(text, sizeof text, "%lld", (long long)number);
    else snprintf(text, sizeof text, "%llu", (unsigned long long)number);
    return text;
}

double atof(const char* text) { return __parse(text, 0.0); }

double strtod(const char* text, int noEnd) { return __parse(text, 0.0); }

float strtof(const char* text, int noEnd) { return __parse(text, 0.0f); }

long double strtold(const char* text, int noEnd) { return __parse(text, 0.0L); }

double stod(const string& text) { return __parse(text.c_str(), 0.0); }

float stof(const string& text) { return __parse(text.c_str(), 0.0f); }

template <typename T> int popcount(T bits) { int count = 0; for (; bits != 0; bits >>= 1) count += bits & 1; return count; }

template <typename T> int countl_zero(T bits) { int count = 8 * sizeof bits; for (; bits != 0; bits >>= 1) --count; return count; }

int __builtin_popcount(unsigned bits) { return popcount(bits); }

int __builtin_popcountll(unsigned long long bits) { return popcount(bits); }

int __builtin_clz(unsigned bits) { return countl_zero(bits); }

int __builtin_clzll(unsigned long long bits) { return countl_zero(bits); }

template <typename A, typename B> void memcpy(A* to, B* from, long long count) { __copy_bytes(to, from, count); }

template <typename A, typename B> void memmove(A* to, B* from, long long count) { __copy_bytes(to, from, count); }

template <typename T> void memset(T* to, int value, long long count) { __fill_bytes(to, value, count); }

template <typename A, typename B> int memcmp(A* a, B* b, long long count) {
    for (long long i = 0; i < count; ++i) {
        unsigned char x, y;
        memcpy(&x, (char*)a + i, 1);
        memcpy(&y, (char*)b + i, 1);
        if (x != y) return x - y;
    }
    return 0;
}

template <size_t N> string member_to_string(bitset<N> bits) {
    string text;
    for (int i = N - 1; i >= 0; --i) text.push_back(bits.to_ullong() >> i & 1 ? '1' : '0');
    return text;
}

// <cmath>, <cfenv>, <cstdlib>

template <typename T> T modf(type_identity_t<T> x, T* whole) { *whole = trunc(x); return copysign(isinf(x) ? T(0) : x - *whole, x); }

float modff(float x, float* whole) { return modf(x, whole); }

long double modfl(long double x, long double* whole) { return modf(x, whole); }

template <typename T> auto frexp(T x, int* exponent) { *exponent = x == 0 || !isfinite(x) ? 0 : ilogb(x) + 1; return ldexp(x, -*exponent); }

float frexpf(float x, int* exponent) { return frexp(x, exponent); }

long double frexpl(long double x, int* exponent) { return frexp(x, exponent); }

template <typename A, typename B> auto fdim(A a, B b) { decltype(fmax(a, b)) x = a, y = b; return x <= y ? 0 : x - y; }

template <typename T> T lerp(T a, T b, T t) {
    if ((a <= 0 && b >= 0) || (a >= 0 && b <= 0)) return t * b + (1 - t) * a;
    if (t == 1) return b;
    T x = a + t * (b - a);
    return (t > 1) == (b > a) ? max(b, x) : min(b, x);
}

template <typename A, typename B> bool isunordered(A a, B b) { return isnan(a) || isnan(b); }

double nan(const char* payload) { if (*payload) __fail("nan() takes only an empty text here."); return NAN; }

float nanf(const char* payload) { return nan(payload); }

template <typename T> T __magnitude(T x) { return x < T() ? -x : x; }

int fesetround(int mode) { return __set_rounding(mode); }

int fegetround() { return __get_rounding(); }

int feclearexcept(int flags) { return __clear_flags(flags); }

int fetestexcept(int flags) { return __get_flags() & flags; }

void exit(int status) { __exit(); }

void abort() { __fail("The program called abort()."); }

void srand(unsigned seed) { __seed(seed); }

int rand() { return __random(); }

// <cstdio>

int puts(const char* text) { return printf("%s\n", text); }

int fputs(const char* text, ostream& file) { return fprintf(file, "%s", text); }

int putchar(int character) { printf("%c", character); return character; }

int fflush(ostream& file) { return 0; }

// Time. The primitives give nanoseconds.

clock_t clock() { return __processor_time() / (1000000000 / CLOCKS_PER_SEC); }

time_t time(int none) { return __wall_time() / 1000000000; }
time_t time(time_t* now) { return *now = time(0); }

double difftime(time_t later, time_t earlier) { return (long long)later - earlier; }

int gettimeofday(timeval* now, int zone) { long long us = __wall_time() / 1000; *now = {time_t(us / 1000000), long(us % 1000000)}; return 0; }

int clock_gettime(int id, timespec* now) {
    long long ns = id == CLOCK_REALTIME ? __wall_time() : id == CLOCK_PROCESS_CPUTIME_ID ? __processor_time() : __uptime();
    *now = {time_t(ns / 1000000000), long(ns % 1000000000)};
    return 0;
}

unsigned sleep(unsigned count) { __sleep(count * 1000000000LL); return 0; }

int usleep(unsigned long count) { __sleep(count * 1000LL); return 0; }

void Sleep(uint32_t count) { __sleep(count * 1000000LL); }

template <typename R, typename P> void sleep_for(duration<R, P> span) { __sleep(ceil<nanoseconds>(span).count()); }

template <typename C, typename D> void sleep_until(time_point<C, D> when) { sleep_for(when - C::now()); }

template <typename D> time_t __to_time_t(time_point<system_clock, D> when) { return floor<seconds>(when).time_since_epoch().count(); }

system_clock::time_point __from_time_t(time_t count) { return system_clock::time_point(seconds(count)); }

// Arduino

unsigned long millis() { return __low_word(__uptime() / 1000000); }

unsigned long micros() { return __low_word(__uptime() / 1000); }

void delay(unsigned long count) { __sleep(count * 1000000LL); }

void delayMicroseconds(unsigned count) { __sleep(count * 1000LL); }

void pinMode(int pin, int mode) {}

void digitalWrite(int pin, int level) {}

void analogWrite(int pin, int level) {}

const char* F(const char* text) { return text; }

long map(long x, long fromLow, long fromHigh, long toLow, long toHigh) { return (x - fromLow) * (toHigh - toLow) / (fromHigh - fromLow) + toLow; }

template <typename T, typename L, typename H> auto constrain(T x, L low, H high) { return x < low ? low : x > high ? high : x; }

template <typename T> auto sq(T x) { return x * x; }

void member_print(HardwareSerial port, const string& text) { printf("%s", text.c_str()); }
void member_print(HardwareSerial port, const char* text) { printf("%s", text); }
void member_print(HardwareSerial port, char character) { printf("%c", character); }
template <typename T> void member_print(HardwareSerial port, T number, int format = is_floating_point_v<T> ? 2 : DEC) {
    if constexpr (is_floating_point_v<T>) __print_decimals(number, format);
    else if (format == DEC) cout << +number;
    else printf(format == HEX ? "%lX" : format == OCT ? "%lo" : "%lb", (long)number);
}

void member_println(HardwareSerial port) { printf("\n"); }
template <typename T> void member_println(HardwareSerial port, T value) { port.print(value); port.println(); }
template <typename T> void member_println(HardwareSerial port, T value, int format) { port.print(value, format); port.println(); }
