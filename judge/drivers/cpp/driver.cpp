// The part of the child program that is not the learner's: it takes calls, makes them and reports.
//
// The judge compiles this once for each toolchain, without counting or checks, so that only the
// learner's code is measured. It uses no standard container: the linker keeps one copy of each
// template's code, and might keep this uncounted one for the learner too.
//
// The bytes on the channel are described in the judge's `wire` module.

#include <pthread.h>

#include <exception>

#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "channel.hpp"
#include "checks.hpp"
#include "failure.hpp"
#include "memory.hpp"
#include "object.hpp"
#include "sanitizer.hpp"
#include "signals.hpp"
#include "watchdog.hpp"
#include "worker.hpp"

namespace kata {

void answer_int(int number) {
    answer('I', number, number == -1);
}

void answer_bool(bool truth) {
    answer('B', truth, truth);
}

void answer_text(Text text) {
    answer('X', text, false);
}

namespace {

pthread_t start_thread(void* (*work)(void*), std::size_t stack_bytes) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack_bytes);
    pthread_t thread{};
    if (pthread_create(&thread, &attributes, work, nullptr) != 0) channel::quit();
    return thread;
}

// This runs before the constructors of the learner's globals, which may print, read or never end.
[[gnu::constructor(101)]] void set_up() {
#ifdef __linux__
    // A core dump at each crash would take seconds.
    prctl(PR_SET_DUMPABLE, 0);
#endif
    channel::open();
#ifdef KATA_SANITIZED
    sanitizer::set_up();
#endif
    std::set_terminate(on_terminate);
    signals::handle_here();
    start_thread(watchdog::watch, std::size_t{1} << 20);
}

void* work(void* /*unused*/) {
    signals::handle_here();
    memory::is_counted = true;
    Worker().serve();
}

}  // namespace
}  // namespace kata

int main() {
    pthread_join(kata::start_thread(kata::work, kata::signals::STACK_BYTES), nullptr);
}
