namespace Markov;

/// <summary>
/// Chooses how to solve the equations of many states in doubles: by elimination in plain doubles, by elimination in
/// scaled numbers where those would underflow, and by iteration where elimination would fill too much.
/// </summary>
internal sealed class LargeSystem : ILinearSystem<double>
{
    // No front could hold so many states.
    private const int WideLayer = 15_000;

    private readonly Subsystem system;
    private readonly BoundedIteration iteration;
    private ILinearSystem<double>? factors;
    private bool hasTriedFactors;

    public LargeSystem(SparseMatrix<double> matrix, int[] states)
    {
        system = new(matrix, states);
        iteration = new(system);
        if (!IsTangled())
        {
            Factor();
        }
    }

    public double ErrorBound => iteration.ErrorBound;

    public Scaled<double>[] SolveColumn(IEnumerable<Scaled<double>> b) =>
        Solve(solver => solver.SolveColumn(b), () => iteration.SolveColumn([.. b]));

    public Scaled<double>[] SolveRow(IEnumerable<Scaled<double>> p) =>
        Solve(solver => solver.SolveRow(p), () => iteration.SolveRow([.. p]));

    public Scaled<double>[] Stationary() => Solve(solver => solver.Stationary(), iteration.Stationary);

    public Func<int, int, double>? Inverse() => factors?.Inverse();

    private Scaled<double>[] Solve(
        Func<ILinearSystem<double>, Scaled<double>[]> directly,
        Func<Scaled<double>[]?> iterate
    ) =>
        (factors is null ? iterate() : null)
        ?? directly(
            Factor()
                ?? throw new MarkovException(
                    $"Eliminating these {Wording.Count(system.Size, "state")} is past the limit of "
                        + $"{Wording.Count(Limits.FactorEntries, "stored move")} or "
                        + $"{Decimals.Text(Limits.FactorOperations)} operations (fewer if its weights fall "
                        + $"below 1e-300), "
                        + $"and iteration did not converge to a relative error of "
                        + $"{Decimals.Text(BoundedIteration.Tolerance)} within "
                        + $"{Wording.Count(iteration.MostSweeps, "sweep")}, so there is no answer. "
                        + "Merge states with Lump(...), or follow one start with Evolve(...)."
                )
        );

    private ILinearSystem<double>? Factor()
    {
        if (!hasTriedFactors && FrontTree.Plan(system) is { } tree)
        {
            factors =
                system.SmallestShare >= PlainFronts.Smallest
                    ? FrontalFactors<double, PlainFronts>.Of(system, tree)
                    : null;
            factors ??= tree.Cost.IsAffordableScaled
                ? FrontalFactors<Scaled<double>, ScaledFronts>.Of(system, tree)
                : null;
        }

        hasTriedFactors = true;
        return factors;
    }

    // In a web of links, a few steps reach most states by many routes. Finding out that no order of elimination helps
    // would take longer than iterating, which is fast on just such chains. A tree has wide layers too, but few links.
    private bool IsTangled()
    {
        if (system.Size <= WideLayer)
        {
            return false;
        }

        var (starts, neighbors) = system.Links;
        var (seen, hubDegree) = (new bool[system.Size], system.HubDegree);
        int Degree(int state) => starts[state + 1] - starts[state];
        List<int> layer =
        [
            Enumerable.Range(0, system.Size).MaxBy(state => Degree(state) <= hubDegree ? Degree(state) : 0),
        ];
        while (layer.Count > 0)
        {
            var (next, links) = (new List<int>(), 0L);
            foreach (var state in layer)
            {
                foreach (var neighbor in neighbors.AsSpan(starts[state], Degree(state)))
                {
                    if (Degree(neighbor) <= hubDegree)
                    {
                        links++;
                        if (!seen[neighbor])
                        {
                            seen[neighbor] = true;
                            next.Add(neighbor);
                        }
                    }
                }
            }

            // Each state of a tree's layer has one link back, and the others all lead to new states.
            if (layer.Count > WideLayer && links - next.Count > 2L * layer.Count)
            {
                return true;
            }

            layer = next;
        }

        return false;
    }
}
