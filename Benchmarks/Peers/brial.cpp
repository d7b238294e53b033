// Usage: brial TASK FILE...   For each file, prints the seconds that BRiAl takes and a digest of its answer.
// Each file gets a new ring, since BRiAl would answer a repeated operation from its cache.
#include <polybori/polybori.h>
#include <polybori/routines/pbori_routines_misc.h>

#include <malloc.h>

#include <chrono>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

using namespace polybori;

static int read_number(std::istream& in) {
    int number;
    in >> number;
    return number;
}

static std::vector<std::vector<int>> read_sets(std::istream& in) {
    std::vector<std::vector<int>> sets(read_number(in));
    for (std::vector<int>& set : sets)
        for (int count = read_number(in); count > 0; count--) set.push_back(read_number(in));
    return sets;
}

static BoolePolynomial read_polynomial(std::istream& in, const BoolePolyRing& ring) {
    BoolePolynomial sum(ring);
    for (const std::vector<int>& variables : read_sets(in)) {
        BooleMonomial term(ring);
        for (int variable : variables) term *= ring.variable(variable);
        sum += term;
    }
    return sum;
}

// A walk of the diagram, which is far quicker than counting the terms that divide the point with BRiAl's divisorsOf.
static bool evaluate(BoolePolynomial::navigator node, const std::vector<char>& point) {
    bool sum = false;
    for (; !node.isConstant(); node.incrementElse())
        if (point[*node]) sum ^= evaluate(node.thenBranch(), point);
    return sum ^ node.terminalValue();
}

// As Digest.Of in Digest.cs.
static std::string digest(const BoolePolynomial& f) {
    uint64_t sum = 0;
    for (auto term = f.expBegin(); term != f.expEnd(); ++term) {
        uint64_t hash = 1;
        for (int variable : *term) hash = (hash + variable + 1) * 0x9E3779B97F4A7C15;
        sum += hash ^ (hash >> 29);
    }
    return std::to_string(f.length()) + ":" + std::to_string(sum);
}

static void run(const std::string& task, std::istream& in) {
    int n = read_number(in);
    BoolePolyRing ring(n);
    BoolePolynomial f = read_polynomial(in, ring), g = read_polynomial(in, ring), result(true, ring);
    std::vector<std::vector<char>> points;
    for (const std::vector<int>& ones : read_sets(in)) {
        points.emplace_back(n);
        for (int variable : ones) points.back()[variable] = true;
    }
    std::vector<BoolePolynomial> images;
    for (int i = 0; i < n; i++) images.push_back(BoolePolynomial(ring.variable(i)) + ring.variable((i + 1) % n) + true);
    std::string values;

    auto start = std::chrono::steady_clock::now();
    if (task == "product") result = f * g;
    if (task == "sum") result = f + g;
    if (task == "substitution") result = substitute_variables(ring, images, f);
    if (task == "evaluation")
        for (const auto& point : points) values += evaluate(f.navigation(), point) ? '1' : '0';
    if (task == "factors")
        for (int i = 0; i < n; i += 2) result *= images[i];
    std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;

    // The product of many factors has too many terms to walk, so only their number is given.
    bool countOnly = task == "factors" && result.set().sizeDouble() > 1e7;
    std::string answer = task == "evaluation" ? values
        : countOnly ? std::to_string(uint64_t(result.set().sizeDouble()))
        : digest(result);
    std::cout << time.count() << ' ' << answer << std::endl;
}

int main(int argc, char** argv) {
    // Keep freed memory for the next ring, so that BRiAl is not charged for the first touch of its pages.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);
    for (int i = 2; i < argc; i++) {
        std::ifstream in(argv[i]);
        run(argv[1], in);
    }
}
