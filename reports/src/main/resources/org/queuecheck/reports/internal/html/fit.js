// The page of fitted laws needs nothing beyond charts.js.
