// Add the package source as the library guide says, then run `dotnet fsi docs/example.fsx`.
#r "nuget: Symbolic.Proofs"

open Symbolic.Algebra
open Symbolic.Constructions
open Symbolic.Proofs

let describe (f: VectorialFunction) =
    let report = Prover.Prove f
    let facts = report.Facts
    $"degree {facts.Degree}, nonlinearity {PowerSum.Format facts.Nonlinearity.Min}: {report.Proof.Status}"

Construct.Gmm(n = 10_000, m = 4).Value |> describe |> printfn "%s"

// A bent function from Keccak's chi on 33 bits, which Z3 shows to be a permutation.
let y i = Polynomial.Variable(i % 33)
let chi = [ for i in 0..32 -> y i + (y (i + 1) + Polynomial.One) * y (i + 2) ]

Construct.FromPhi(Map.Polynomials(IndexedSet.All 33, chi)).Value |> describe |> printfn "%s"

let balanced = Claim.ForAll("balanced", Generators.Constructed Method.Sac, fun f -> f.Facts.Resiliency.Min >= 0)
printfn "holds: %b" (balanced.Check(runs = 10).Holds)
