using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static System.FormattableString;

namespace Markov.Cells;

/// <summary>The C# of one cell's guards. Each is the form that costs least when compiled without optimisation.</summary>
/// <param name="cell">The cell as it was typed.</param>
/// <param name="number">Its <see cref="WatchedCell.Number"/>.</param>
internal sealed class GuardText(SemanticModel cell, int number)
{
    // In full, so that no name of the notebook's own can hide it.
    private const string Guard = $"global::Markov.Cells.{nameof(CellGuard)}";
    private const string Alert = $"{Guard}.{nameof(CellGuard.Alert)}";

    // The address of a local variable says how full the stack is.
    private const string Mark = "__stackMark";
    private const string DistanceFromSafety = $"unchecked((nuint)(&{Mark}) - {Guard}.{nameof(CellGuard.SafeStack)})";

    public static string MayCatch(string caught, bool inFunction) =>
        $"{Guard}.{nameof(CellGuard.MayCatch)}({caught}, {(inFunction ? "true" : "false")})";

    /// <summary>An expression that obeys Stop, and is false.</summary>
    public string Poll(SyntaxToken place) => $"{Alert} && {Call(nameof(CellGuard.Poll), place)}";

    /// <summary>The same, and it probes the stack.</summary>
    public string Enter(SyntaxToken place) => Call(nameof(CellGuard.Enter), place);

    /// <summary>The statement that begins each pass of a loop, or a function that cannot recurse.</summary>
    public string Pass(SyntaxToken place, SyntaxNode body) => Statement(Poll(place), body);

    public string CleanUp(SyntaxNode body) => Statement($"{Alert} && {Guard}.{nameof(CellGuard.CleanUp)}()", body);

    /// <summary>The statement that begins a function.</summary>
    /// <param name="place">The function's name or arrow.</param>
    /// <param name="body">Its body.</param>
    /// <param name="isResumable">The variables of an iterator or an async function are not on the stack.</param>
    public string Entry(SyntaxToken place, SyntaxNode body, bool isResumable)
    {
        if (isResumable || cell.Compilation.Options is not CSharpCompilationOptions { AllowUnsafe: true })
        {
            return $"{Enter(place)}; ";
        }

        var test = Invariant($"{DistanceFromSafety} > {StackRoom.SafeBytes}u && {Enter(place)}");
        return $"unsafe {{ byte {Mark}; {Statement(test, body)}}} ";
    }

    // The test is false unless it throws. An `if` would store it first, so that serves only where `_` names something.
    private string Statement(string test, SyntaxNode body) =>
        cell.LookupSymbols(body.SpanStart, name: "_").IsEmpty && !DeclaresUnderscore(body)
            ? $"_ = !({test}) ? 0 : throw null!; "
            : $"if ({test}) {{ }} ";

    private static bool DeclaresUnderscore(SyntaxNode body) =>
        body.DescendantTokens().Any(token => token.ValueText == "_" && !token.Parent.IsKind(SyntaxKind.IdentifierName));

    private string Call(string method, SyntaxToken place)
    {
        var line = place.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
        return Invariant($"{Guard}.{method}({number}, {line})");
    }
}
