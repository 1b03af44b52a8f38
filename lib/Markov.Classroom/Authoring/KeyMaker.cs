using System.Globalization;
using Markov.Cells;

namespace Markov.Classroom;

/// <summary>The master does not work. The message names the cell or the question.</summary>
internal sealed class MasterException(string message) : Exception(message);

/// <summary>
/// Runs a compiled master for any student's id. It is the instructor's own code, so it needs no sandbox.
/// </summary>
internal sealed class KeyMaker
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly Master master;
    private readonly string dataFolder;
    private readonly (int Cell, Type Type)[] cells;

    /// <exception cref="MasterException">A cell does not compile.</exception>
    public KeyMaker(Master master, CompiledNotebook compiled, string dataFolder)
    {
        if (compiled.Faults is [var fault, ..])
        {
            throw new MasterException(Invariant($"{master.Location}, cell {fault.Cell + 1} {fault.Cause}"));
        }

        var host = new CellHost();
        (this.master, this.dataFolder) = (master, dataFolder);
        cells =
        [
            .. compiled.Cells.Select(cell => (cell.Index, host.Load(Convert.FromBase64String(cell.Image), cell.Index))),
        ];
    }

    /// <summary>Runs something on a thread that is given up after a time. Gives why it failed, or null.</summary>
    public static string? Guard(TimeSpan limit, Action work) =>
        FunctionTrial.Within(limit, () =>
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            work();
            return true;
        }) switch
        {
            Response.Flag => null,
            Response.Blank => "It still has a ToDo in it.",
            var failure => failure.ToString(),
        };

    /// <exception cref="MasterException">The master fails with this student's numbers.</exception>
    public Variant For(string student)
    {
        var variant = new Variant(master, student, dataFolder);
        var slots = CellHost.Slots(master.Cells.Count);
        var place = "";

        void RunMaster()
        {
            Desk.Scoped.Value = variant;
            var run = CellRun.StartApart();
            foreach (var (cell, type) in cells)
            {
                place = Invariant($"cell {cell + 1}");
                var value = CellHost.Run(type, slots);
                variant.Shown[cell] = [.. run.TakeShown().Append(value).OfType<object>()];
            }

            foreach (var question in master.Automatic)
            {
                place = $"question \"{question.Id}\"";
                variant.Settle(question);
            }
        }

        // The master's static fields are shared by all its runs.
        lock (cells)
        {
            var failure = Guard(Patience, RunMaster);
            return failure is null
                ? variant
                : throw new MasterException(
                    $"{master.Location}, {place} fails with the numbers of Student({Wording.Quote(student)}). {failure}"
                );
        }
    }
}
