namespace Markov.Cells;

/// <summary>A statement that is running.</summary>
/// <param name="Number">Tells it from the notebook's others.</param>
/// <param name="Suspects">In JSON, each <see cref="Suspect"/> for the answers that it hands in.</param>
internal sealed record RunningStep(int Number, string? Suspects);

/// <summary>What <see cref="CellWatch"/> has seen in one run of a notebook.</summary>
internal sealed class CellRun
{
    private static readonly CellRun Shared = new(isApart: false);
    private static readonly AsyncLocal<CellRun?> Scoped = new();

    // Spares a process that runs one notebook from reading Scoped at every division.
    private static bool hasScopes;

    private readonly List<object?>? kept;

    private CellRun(bool isApart) => kept = isApart ? [] : null;

    public static CellRun Current => hasScopes ? Scoped.Value ?? Shared : Shared;

    public DivisionLog Divisions { get; } = new();

    public RunningStep Step { get; private set; } = new(0, null);

    /// <summary>
    /// For a process that runs many notebooks. The cells that the caller goes on to run belong to this run, which
    /// keeps their cards for <see cref="TakeShown"/>.
    /// </summary>
    public static CellRun StartApart()
    {
        hasScopes = true;
        return Scoped.Value = new(isApart: true);
    }

    public void Begin(RunningStep step)
    {
        Step = step;
        Divisions.StartRound(step.Number);
    }

    public void Show(object? card)
    {
        if (kept is null)
        {
            KernelNames.display(card);
            return;
        }

        lock (kept)
        {
            kept.Add(card);
        }
    }

    /// <summary>The cards of statements such as <c>Given(…);</c> since this was last asked.</summary>
    public object?[] TakeShown()
    {
        object?[] shown = [.. kept ?? []];
        kept?.Clear();
        return shown;
    }
}
