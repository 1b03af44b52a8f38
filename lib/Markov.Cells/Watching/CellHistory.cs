using Markov.Problems;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Markov.Cells;

/// <summary>
/// Reads a notebook's cells in the order in which they run, and puts into each the calls of <see cref="CellWatch"/>
/// and the guards that it needs.
/// Every host does this the same way: <see cref="Watch"/>, compile what that gives, <see cref="Accept"/>.
/// </summary>
internal sealed class CellHistory
{
    // More come only in a pasted table, where the first few make the point.
    private const int MostDivisionsInACell = 200;

    private readonly CellSources sources = new();
    private readonly Dictionary<SyntaxNode, DivisionSite> sites = [];
    private readonly Dictionary<SyntaxNode, int> handIns = [];
    private readonly HashSet<int> suspected = [];
    private Holdings holdings = Holdings.Empty;
    private int numbered;

    /// <summary>Why an insertion was last left out of a cell that compiles. Only tests ask: a cell runs in any case.</summary>
    public Exception? Fault { get; private set; }

    /// <summary>How many cells have been accepted, and so the next one's <see cref="WatchedCell.Number"/>.</summary>
    public int Count { get; private set; }

    /// <summary>A cell that does not compile is left as it is, so that its errors are those of what was typed.</summary>
    /// <param name="typed">The cell, following the last one that was accepted.</param>
    /// <param name="guarded">False for code that Stop must not reach, or that a person will read.</param>
    public WatchedCell Watch(CSharpCompilation typed, bool guarded = true)
    {
        var model = typed.GetSemanticModel(typed.SyntaxTrees[^1]);
        var (watching, after) = Analyse(model);
        var untouched = new WatchedCell(model, typed, [], after) { Number = Count };
        try
        {
            var toGuard = guarded ? GuardFinder.Candidates(model.SyntaxTree) : [];
            return new CellRewriter(untouched, error => Fault = error).Rewrite(watching, toGuard);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            Fault = error;
            return untouched;
        }
    }

    /// <summary>Takes a cell as part of the notebook.</summary>
    /// <param name="cell">What <see cref="Watch"/> gave last.</param>
    /// <param name="compiled">What the next cell will follow.</param>
    public void Accept(WatchedCell cell, Compilation compiled)
    {
        sources.AddTyped(cell.Typed);
        sources.AddCompiled(compiled.SyntaxTrees.Last(), cell);
        holdings = cell.After;
        Count++;
    }

    /// <summary>
    /// A cell's code with only the calls that some answer needs. For a host that has read the whole notebook, and whose
    /// code a person will read.
    /// </summary>
    public string LeanSource(WatchedCell cell)
    {
        var needed = cell.Insertions.Where(insertion => insertion.Sites?.Any(suspected.Contains) ?? true);
        return (cell with { Insertions = [.. needed] }).Source;
    }

    // The statements that run one after another. A bare block is looked into.
    private static IEnumerable<SyntaxNode> Steps(SyntaxNode node) =>
        node is CompilationUnitSyntax or GlobalStatementSyntax or BlockSyntax
            ? node.ChildNodes().SelectMany(Steps)
            : [node];

    private (IReadOnlyList<Insertion> Watching, Holdings After) Analyse(SemanticModel cell)
    {
        sources.AddTyped(cell);
        try
        {
            var edits = new CellEdits();
            var after = Edit(cell, edits);
            return (edits.All, after);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            Fault = error;
            return ([], Holdings.Empty);
        }
        finally
        {
            sources.RemoveTyped(cell);
        }
    }

    private Holdings Edit(SemanticModel cell, CellEdits edits)
    {
        foreach (var found in DivisionSite.In(cell).Take(MostDivisionsInACell))
        {
            var site = sites[found.Operation.Syntax] = found with { Number = ++numbered };
            if (site.IsWatched)
            {
                edits.Divisor(site.Right, site.TypeName, site.Number);
            }
        }

        foreach (var call in CourseCalls.Dropped(cell))
        {
            edits.Show(call);
        }

        IInvocationOperation[] answers = [.. CourseCalls.In(cell).Where(CourseCalls.HandsIn)];
        Array.ForEach(answers, call => handIns[call.Syntax] = ++numbered);

        // Until the notebook first divides whole numbers, there is nothing to follow.
        var accused = new HashSet<int>();
        var after = sites.Count == 0 ? holdings : Follow(cell, edits, accused);
        Array.ForEach(answers, call => NoteHandIn(call, edits, accused));
        foreach (var call in CourseCalls.LateBound(cell))
        {
            NoteNames(call, edits);
        }

        return after;
    }

    private Holdings Follow(SemanticModel cell, CellEdits edits, HashSet<int> accused)
    {
        var state = holdings;
        foreach (var statement in Steps(cell.SyntaxTree.GetRoot()))
        {
            var step = ++numbered;
            var flow = new Flow(sources, sites, handIns, step, state);
            state = flow.Run(cell, statement);
            Suspect[] suspects = [.. flow.Suspects()];
            accused.UnionWith(suspects.Select(suspect => suspect.Call));
            suspected.UnionWith(suspects.Select(suspect => suspect.Site));
            if (suspects.Length > 0 || flow.HandsInFromFunction)
            {
                edits.Step(statement, step, suspects.Length > 0 ? NoteJson.Write(suspects) : null, null);
            }
            else if (flow.SitesRun.Count > 0)
            {
                edits.Step(statement, step, null, flow.SitesRun);
            }
        }

        return state;
    }

    // A later cell may call a function with a value that has lost a fraction, so a call in one is always noted.
    private void NoteHandIn(IInvocationOperation call, CellEdits edits, HashSet<int> accused)
    {
        var number = handIns[call.Syntax];
        var names = UnwrittenNames(call);
        var isNeeded = names is not null || accused.Contains(number) || Flow.IsInFunction(call.Syntax);
        if (isNeeded && Watchability.Allows(call))
        {
            var written = CourseCalls.IdOf(call).Syntax.FirstAncestorOrSelf<ArgumentSyntax>()!.Expression;
            edits.HandIn(written, number, names);
        }
    }

    private void NoteNames(IDynamicInvocationOperation call, CellEdits edits)
    {
        var (id, answer) = (call.Arguments[0], call.Arguments[1]);
        if (new NameFinder(sources).Of(answer) is { } names && Watchability.Allows(call))
        {
            edits.HandIn(id.Syntax, ++numbered, NoteJson.Write(names));
        }
    }

    // A check reads for itself the names that stand in its call. So they stay true when a converted app is edited.
    private string? UnwrittenNames(IInvocationOperation call)
    {
        var answer = CourseCalls.AnswerOf(call);
        if (new NameFinder(sources).Of(answer) is not { } names)
        {
            return null;
        }

        var json = NoteJson.Write(names);
        var isWritten =
            CourseCalls.ReadsItsText(call) && json == NoteJson.Write(new WrittenTuple(answer.Syntax.ToString()).Names);
        return isWritten ? null : json;
    }
}
