#include "report/study_plots.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <numbers>
#include <optional>
#include <utility>

#include "absl/strings/str_cat.h"
#include "analysis/study/groups.h"
#include "report/plots.h"

namespace boxcover::report {
namespace {

constexpr size_t kMostCurvesInAGroup = 25;
constexpr size_t kMostPointsInAGroup = 200;
constexpr size_t kMostThresholdPanels = 6;

using RowList = std::vector<const StudyRow*>;

RowList Thinned(const RowList& rows, size_t most) {
  RowList kept;
  for (const size_t i : EvenlySpread(rows.size(), most))
    kept.push_back(rows[i]);
  return kept;
}

// A name beside an axis cannot take more than a few lines.
std::string Abridged(const std::string& name) {
  constexpr size_t kHalf = 24;
  if (name.size() <= 2 * kHalf + 3) return name;
  const auto letter_at = [&](size_t byte) {
    while (byte > 0 && (name[byte] & 0xC0) == 0x80) --byte;
    return byte;
  };
  return name.substr(0, letter_at(kHalf)) + "…" +
         name.substr(letter_at(name.size() - kHalf));
}

class StudyPlotter {
 public:
  StudyPlotter(const StudyFindings& study, std::string threshold_name)
      : study_(study), threshold_name_(std::move(threshold_name)) {
    for (const StudyRow& row : study.rows) {
      const std::optional<size_t> group = study.networks[row.network].group;
      if (group && row.slope) measured_[*group].push_back(&row);
    }
    for (const auto& [group, rows] : measured_) groups_.push_back(group);
    std::ranges::stable_sort(groups_, std::greater(), [&](size_t group) {
      return measured_[group].size();
    });
    groups_.resize(std::min<size_t>(groups_.size(), kPlotColors));
    std::ranges::sort(groups_);
  }

  std::vector<StudyFigure> Figures() const {
    if (groups_.empty()) return {};
    std::vector<StudyFigure> figures = {Curves()};
    if (study_.IsSweep()) figures.push_back(SweepFigure());
    if (study_.networks.size() > 1)
      figures.push_back(study_.IsSweep() ? GroupsInSweep() : Groups());
    for (StudyFigure& figure : figures) {
      if (groups_.size() == measured_.size()) continue;
      absl::StrAppend(&figure.caption, " The ", groups_.size(), " largest of ",
                      measured_.size(), " groups are shown.");
    }
    return figures;
  }

 private:
  const std::string& NameOf(size_t color) const {
    return study_.groups[groups_[color]];
  }

  RowList LargestAt(size_t color, size_t threshold) const {
    RowList rows = measured_.at(groups_[color]);
    std::erase_if(rows, [&](const StudyRow* row) {
      return row->component != 1 || row->threshold != threshold;
    });
    return rows;
  }

  Series CurveSeries(const StudyRow& row, std::string label, size_t color,
                     bool faint) const {
    Series series = {std::move(label),
                     faint ? SeriesStyle::kLine : SeriesStyle::kLinePoints,
                     color};
    series.faint = faint;
    for (const CurvePoint& point : study_.curve_of(row))
      series.points.push_back({point.box_size, point.boxes / row.nodes});
    return series;
  }

  Panel CurvesPanel(std::string title, std::optional<size_t> threshold) const {
    Panel panel = {.title = std::move(title),
                   .x = {"box size ℓ", true},
                   .y = {"boxes per node N_{B} / N", true}};
    if (!threshold) return panel;
    const std::vector<double>& sizes = study_.common_ranges[*threshold].sizes;
    if (!sizes.empty())
      panel.shaded = {sizes.front(), sizes.back(), "range of the common slope"};
    return panel;
  }

  void AddGroupCurves(size_t color, size_t threshold, bool is_named,
                      Panel& panel) const {
    const RowList rows = LargestAt(color, threshold);
    // A few networks of one group can each have a colour.
    const bool apart =
        groups_.size() == 1 && study_.networks.size() <= kPlotColors;
    for (const StudyRow* row : Thinned(rows, kMostCurvesInAGroup)) {
      panel.series.push_back(
          apart ? CurveSeries(*row, study_.networks[row->network].name,
                              row->network, false)
                : CurveSeries(*row,
                              is_named && row == rows[0] ? NameOf(color) : "",
                              color, rows.size() > 1));
    }
  }

  static void ShareAxes(std::vector<Panel>& panels) {
    PlotPoint low = {HUGE_VAL, HUGE_VAL}, high;
    for (const Panel& panel : panels) {
      for (const Series& series : panel.series) {
        const PlotPoint &first = series.points.front(),
                        &last = series.points.back();
        low = {std::min(low.x, first.x), std::min(low.y, last.y)};
        high = {std::max(high.x, last.x), std::max(high.y, first.y)};
      }
    }
    for (Panel& panel : panels) {
      panel.x.min = low.x / 1.15;
      panel.x.max = high.x * 1.15;
      panel.y.min = low.y / 1.4;
      panel.y.max = high.y * 1.4;
    }
  }

  StudyFigure Curves() const {
    StudyFigure figure = {
        "curves",
        {},
        absl::StrCat("The boxes that cover the largest component of each "
                     "network, or of ",
                     kMostCurvesInAGroup,
                     " in a larger group. A fractal is a straight line.")};
    std::vector<Panel>& panels = figure.plot.panels;
    const size_t thresholds = study_.thresholds.size();
    if (study_.IsSweep() && study_.networks.size() == 1) {
      Panel& panel = panels.emplace_back(
          CurvesPanel("by the " + threshold_name_, std::nullopt));
      for (const size_t i : EvenlySpread(thresholds, kPlotColors)) {
        for (const StudyRow* row : LargestAt(0, i)) {
          panel.series.push_back(CurveSeries(*row,
                                             absl::StrCat(study_.thresholds[i]),
                                             panel.series.size(), false));
        }
      }
      figure.caption =
          absl::StrCat("The boxes that cover the largest component, by the ",
                       threshold_name_, ". A fractal is a straight line.");
    } else if (study_.IsSweep() || groups_.size() <= 2) {
      for (const size_t i : EvenlySpread(thresholds, kMostThresholdPanels)) {
        panels.push_back(CurvesPanel(
            study_.IsSweep()
                ? absl::StrCat(threshold_name_, " ", study_.thresholds[i])
                : "",
            i));
        for (size_t color = 0; color < groups_.size(); ++color)
          AddGroupCurves(color, i, true, panels.back());
      }
    } else {
      for (size_t color = 0; color < groups_.size(); ++color) {
        panels.push_back(CurvesPanel(NameOf(color), 0));
        AddGroupCurves(color, 0, false, panels.back());
      }
    }
    ShareAxes(panels);
    for (size_t i = 1; i <= panels.size(); ++i)
      figure.panel_names.push_back(i == 1 ? "curves"
                                          : absl::StrCat("curves-", i));
    return figure;
  }

  // Series stand a little apart, so that their bars do not hide each other.
  double Dodged(size_t threshold, size_t color, size_t colors) const {
    double gap = HUGE_VAL;
    for (size_t i = 1; i < study_.thresholds.size(); ++i)
      gap = std::min(gap, study_.thresholds[i] - study_.thresholds[i - 1]);
    return study_.thresholds[threshold] +
           gap * 0.3 * ((color + 0.5) / colors - 0.5);
  }

  static void AddJoined(Series bars, Panel& panel) {
    panel.series.push_back({"", SeriesStyle::kLine, bars.color, bars.points});
    panel.series.push_back(std::move(bars));
  }

  Panel MeansPanel(const std::string& label, const GroupValues& values) const {
    Panel panel = {.x = {threshold_name_}, .y = {label}};
    for (size_t color = 0; color < groups_.size(); ++color) {
      Series means = {groups_.size() > 1 ? NameOf(color) : "",
                      SeriesStyle::kErrorBars, color};
      for (size_t i = 0; i < values.size(); ++i) {
        if (values[i][groups_[color]].empty()) continue;
        const auto [mean, low, high] = MeanOf(values[i][groups_[color]]);
        means.points.push_back({Dodged(i, color, groups_.size()), mean,
                                low.value_or(mean), high.value_or(mean)});
      }
      AddJoined(std::move(means), panel);
    }
    return panel;
  }

  // Each is one component, with its own interval.
  Panel DimensionsPanel() const {
    Panel panel = {.x = {threshold_name_}, .y = {"dimension d_{B}"}};
    for (size_t color = 0; color < groups_.size(); ++color) {
      RowList rows = measured_.at(groups_[color]);
      std::erase_if(rows, [](const StudyRow* row) { return !row->dimension; });
      Series series = {groups_.size() > 1 ? NameOf(color) : "",
                       SeriesStyle::kErrorBars, color};
      for (const StudyRow* row : Thinned(rows, kMostPointsInAGroup)) {
        const auto [value, low, high] = row->dimension.value_or(Estimate());
        series.points.push_back(
            {Dodged(row->threshold, color, groups_.size()), value, low, high});
      }
      if (!rows.empty()) panel.series.push_back(std::move(series));
    }
    return panel;
  }

  // Returns whether there are any.
  bool AddSmallerComponents(Panel& panel) const {
    const size_t before = panel.series.size();
    for (size_t color = 0; color < groups_.size(); ++color) {
      RowList rows = measured_.at(groups_[color]);
      std::erase_if(rows,
                    [](const StudyRow* row) { return row->component == 1; });
      Series dots = {.color = color, .faint = true};
      for (const StudyRow* row : Thinned(rows, kMostPointsInAGroup))
        dots.points.push_back({Dodged(row->threshold, color, groups_.size()),
                               row->slope.value_or(NAN)});
      if (!rows.empty()) panel.series.push_back(std::move(dots));
    }
    return panel.series.size() > before;
  }

  StudyFigure SweepFigure() const {
    const GroupValues shares = ValuesByGroup(study_, ShareOf);
    StudyFigure figure = {
        "sweep",
        {{MeansPanel("share of the largest component", shares),
          MeansPanel("slope", ValuesByGroup(study_, OwnSlopeOf))}},
        "The largest component’s share of the nodes, and its own slope.",
        {"share", "slope"}};
    if (study_.networks.size() > 1)
      figure.caption +=
          " Points are the groups’ means, with their 95% intervals.";
    std::vector<Panel>& panels = figure.plot.panels;
    if (AddSmallerComponents(panels[1]))
      figure.caption += " Pale points are the slopes of smaller components.";
    panels[0].y.min = -0.03;
    panels[0].y.max = 1.03;
    if (const Panel dimensions = DimensionsPanel();
        !dimensions.series.empty()) {
      panels.push_back(dimensions);
      figure.panel_names.emplace_back("dimension");
      figure.caption +=
          " The last panel has each fractal component’s dimension, with its "
          "interval.";
    }
    ShadedRange breakup = {HUGE_VAL, -HUGE_VAL,
                           "the largest component passes half of the nodes"};
    for (const size_t group : groups_) {
      if (const auto ends = Breakup(study_, shares, group)) {
        breakup.from = std::min(breakup.from, std::ranges::min(*ends));
        breakup.to = std::max(breakup.to, std::ranges::max(*ends));
      }
    }
    const double first = study_.thresholds.front(),
                 last = study_.thresholds.back();
    for (Panel& panel : panels) {
      panel.shaded = breakup;
      panel.x.min = std::lerp(
          first, last, -0.15 / std::min<double>(shares.size() - 1, 3) - 0.01);
      panel.x.max = first + last - *panel.x.min;
    }
    return figure;
  }

  StudyFigure GroupsInSweep() const {
    constexpr size_t kMostPairs = 3;
    StudyFigure figure = {
        "groups",
        {{MeansPanel("common slope", ValuesByGroup(study_, CommonSlopeOf))}},
        "The mean common slope of each group, with its 95% interval. Each "
        "threshold has its own range of sizes.",
        {"groups"}};
    const size_t pairs = study_.comparisons.size() / study_.thresholds.size();
    if (pairs == 0 || pairs > kMostPairs) return figure;
    Panel panel = {.x = {threshold_name_}, .y = {"difference in common slope"}};
    for (size_t pair = 0; pair < pairs; ++pair) {
      const auto& [a, b] = study_.comparisons[pair].sides;
      Series series = {study_.groups[a.group] + " − " + study_.groups[b.group],
                       SeriesStyle::kErrorBars, kPlotColors - 3 + pair};
      for (size_t i = 0; i < study_.thresholds.size(); ++i) {
        const auto& test = study_.comparisons[i * pairs + pair].test;
        if (!test) continue;
        const auto [value, low, high] = test->difference;
        series.points.push_back({Dodged(i, pair, pairs), value,
                                 low.value_or(value), high.value_or(value)});
      }
      AddJoined(std::move(series), panel);
    }
    panel.series.push_back(
        {"",
         SeriesStyle::kDashedLine,
         kBlack,
         {{study_.thresholds.front(), 0}, {study_.thresholds.back(), 0}}});
    panel.series.back().faint = true;
    figure.plot.panels.push_back(std::move(panel));
    figure.panel_names.emplace_back("difference");
    figure.caption += " The intervals of the differences are not adjusted.";
    return figure;
  }

  // Each group has a row of dots, with its mean below them.
  Panel StripsPanel(const std::string& label, const GroupValues& values) const {
    Panel panel = {.x = {label},
                   .y = {.min = 0.5 - groups_.size(), .max = 0.6}};
    for (size_t color = 0; color < groups_.size(); ++color) {
      const double level = 0.0 - color, below = level - 0.2;
      panel.y.ticks.push_back({level, Abridged(NameOf(color))});
      const std::vector<double>& own = values.front()[groups_[color]];
      if (own.empty()) continue;
      Series dots = {.color = color, .faint = true};
      for (const size_t i : EvenlySpread(own.size(), kMostPointsInAGroup)) {
        const double scatter =
            std::fmod(dots.points.size() * std::numbers::phi, 1);
        dots.points.push_back({own[i], level + 0.3 * scatter});
      }
      const auto [mean, low, high] = MeanOf(own);
      panel.series.insert(
          panel.series.end(),
          {dots,
           {"",
            SeriesStyle::kLine,
            kBlack,
            {{low.value_or(mean), below}, {high.value_or(mean), below}}},
           {panel.series.empty() ? "mean, with its 95% interval" : "",
            SeriesStyle::kLinePoints,
            kBlack,
            {{mean, below}}}});
    }
    return panel;
  }

  StudyFigure Groups() const {
    Panel by_size = {.x = {"nodes N", true}, .y = {"common slope"}};
    for (size_t color = 0; color < groups_.size(); ++color) {
      Series dots = {.label = NameOf(color), .color = color, .faint = true};
      for (const StudyRow* row :
           Thinned(LargestAt(color, 0), kMostPointsInAGroup))
        dots.points.push_back({row->nodes, row->common_slope.value_or(NAN)});
      by_size.series.push_back(std::move(dots));
    }
    StudyFigure figure = {
        "groups",
        {.panels = {StripsPanel("slope over its own sizes",
                                ValuesByGroup(study_, OwnSlopeOf))}},
        absl::StrCat(
            "The slope of each subject, or of ", kMostPointsInAGroup,
            " in a larger group. Only the common slopes can be compared, and a "
            "network’s size alone can move those."),
        {"slopes"}};
    if (study_.common_ranges.front().sizes.empty()) return figure;
    figure.plot.panels = {
        StripsPanel("common slope", ValuesByGroup(study_, CommonSlopeOf)),
        figure.plot.panels.front(), by_size};
    figure.plot.columns = 2;
    figure.plot.aspect = groups_.size() > 3 ? 0.65 : 0.5;
    figure.panel_names = {"groups", "slopes", "sizes"};
    return figure;
  }

  const StudyFindings& study_;
  std::string threshold_name_;
  // For each group, the components that have a curve.
  std::map<size_t, RowList> measured_;
  // Those that are shown. A group's place here is its colour.
  std::vector<size_t> groups_;
};

}  // namespace

std::vector<StudyFigure> StudyFigures(const StudyFindings& study,
                                      const std::string& threshold_name) {
  return StudyPlotter(study, threshold_name).Figures();
}

}  // namespace boxcover::report
